import type { Board } from '../board/board';
import type { Chip } from '../chips/chip';
import { EventKind, type Trace } from '../trace';

interface Route {
  readonly protocol: 'control' | 'expander';
  /** Set where the traffic misses the display because its address is shifted by a bit. */
  readonly meantAddress?: number;
}

/** Says which I²C traffic is the display's. */
export type Router = (address: number) => Route | undefined;

/** Stands for an address that could not be worked out. */
export const UNKNOWN_ADDRESS = -1;
/** The pins of the usual PCF8574 backpack. */
export const BACKPACK = { RS: 0x01, RW: 0x02, E: 0x04, backlight: 0x08 } as const;

const EXPANDER_ADDRESSES = [0x20, 0x38].flatMap((base) => Array.from({ length: 8 }, (_, pins) => base + pins));
/** From here up, I²C reserves the addresses, so no other device can be meant. */
const FIRST_RESERVED_ADDRESS = 0x78;

interface Traffic {
  bytes: number;
  /** Transfers that begin with a well-formed control byte. */
  controlled: number;
  /** Times that E fell while the other pins held. */
  strobes: number;
  last: number;
}

/** By address alone, for traffic that is still being made. */
export const routeByAddress =
  (chip: Chip, board: Board): Router =>
  (address) => {
    if (board.bus !== 'pcf8574' && chip.i2cAddresses.includes(address)) return { protocol: 'control' };
    return takesExpander(chip, board) && EXPANDER_ADDRESSES.includes(address) ? { protocol: 'expander' } : undefined;
  };

/** Picks the one address that is the display's by what is sent to it, since other devices share these ranges. */
export function routeByTraffic(chip: Chip, board: Board, trace: Trace): Router {
  const traffic = [...trafficByAddress(trace)];
  const routes = new Map<number, Route>();
  const protocols = [
    {
      protocol: 'expander',
      addresses: takesExpander(chip, board) ? EXPANDER_ADDRESSES : [],
      evidence: ({ strobes, bytes }: Traffic) => (strobes * 8 >= bytes ? strobes : 0),
    },
    {
      protocol: 'control',
      addresses: board.bus === 'pcf8574' ? [] : chip.i2cAddresses,
      evidence: ({ controlled }: Traffic) => controlled,
    },
  ] as const;

  for (const { protocol, addresses, evidence } of protocols) {
    if (addresses.length === 0 || routes.size > 0) continue;
    // A chip with an I²C port of its own takes whatever is sent to its address, well-formed or not.
    const isOwnPort = protocol === 'control' && chip.buses.includes('i2c');
    const [best] = traffic
      .filter(
        ([address, sent]) =>
          (addresses.includes(address) && (isOwnPort || evidence(sent) > 0)) ||
          (address === UNKNOWN_ADDRESS && evidence(sent) > 0),
      )
      .sort(([, a], [, b]) => evidence(b) - evidence(a));
    if (best) routes.set(best[0], { protocol });
    for (const [address, sent] of traffic) {
      const meantAddress = addresses.findLast((own) => address === own << 1 || address === own >> 1);
      if (meantAddress === undefined || addresses.includes(address)) continue;
      const isCertain = isOwnPort && address >= FIRST_RESERVED_ADDRESS && (!best || best[0] === meantAddress);
      if (isCertain || (!best && evidence(sent) > 0)) routes.set(address, { protocol, meantAddress });
    }
  }
  return (address) => routes.get(address);
}

const takesExpander = (chip: Chip, board: Board): boolean =>
  chip.family === 'character' && (board.bus === 'pcf8574' || chip.buses.includes('pcf8574'));

function trafficByAddress({ kinds, values, unknownBits }: Trace): Map<number, Traffic> {
  const byAddress = new Map<number, Traffic>();
  let sent: Traffic | undefined;
  let isFirst = false;
  for (let event = kinds.indexOf(EventKind.I2cStart); event >= 0 && event < kinds.length; event++) {
    const value = values[event] ?? 0;
    if (kinds[event] === EventKind.I2cStart) {
      const address = unknownBits[event] ? UNKNOWN_ADDRESS : value;
      sent = byAddress.get(address) ?? { bytes: 0, controlled: 0, strobes: 0, last: 0 };
      byAddress.set(address, sent);
      isFirst = true;
    } else if (kinds[event] === EventKind.I2cByte && sent) {
      if (isFirst && (value & 0x3f) === 0) sent.controlled++;
      if (sent.last & BACKPACK.E && !(value & BACKPACK.E) && (sent.last ^ value) >> 4 === 0) sent.strobes++;
      sent.bytes++;
      sent.last = value;
      isFirst = false;
    }
  }
  return byAddress;
}
