import { cached, RecentCache } from '../cache';
import { PIN_TYPE } from '../parse/dialect';

/** What a pin is for. */
export type Role = 'rs' | 'rw' | 'e' | 'wr' | 'rd' | 'select' | 'reset' | 'clock' | 'serial' | 'light';

const ROLES: readonly (readonly [Role, RegExp])[] = [
  [
    'rs',
    / (rs|dc|d c|cd|c d|a 0|d i|dcx|regsel|regist?er sel(ect)?|reg sel(ect)?|data (cmd|command)|(cmd|command) data) /,
  ],
  ['rw', / (rw|r w|rnw|read write) /],
  ['reset', / ([nx]?rst[bn]?|n?reset[bn]?|res[bnx]?) /],
  ['light', / (bl|back ?light|led|light) /],
  ['select', / (n?cs[bn]?|n?ss|ce|chip sel(ect)?|latch|rclk) /],
  ['clock', / (s?clk|sck|scl|clock) /],
  ['serial', / (sda|sdi|sdo|sid|si|mosi|din) /],
  ['wr', / (n?wr[bn]?) /],
  ['rd', / (n?rd[bn]?) (?!\d)/],
  ['e', / (e|en|ena|enb|ep|enable|strobe|stb) /],
];

const split = new RecentCache<string>(5000, () => 1);

/** The words of a name, in lower case, each with a space on both sides. */
export const wordsOf = (name: string): string =>
  cached(split, name, () => {
    const spaced = name.replace(/#-?\d+/g, '').replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4');
    const words = spaced
      .toLowerCase()
      .replace(/i2c/g, ' iic ')
      .replace(/lc[dm]/g, ' lcd ')
      .match(/[a-z]+|\d+/g);
    return ` ${words?.join(' ') ?? ''} `;
  });

export const roleIn = (name: string): Role | undefined => ROLES.find(([, pattern]) => pattern.test(wordsOf(name)))?.[0];

/** Which data line a name such as `LCD_DB5` stands for. */
export function laneIn(name: string): number | undefined {
  // `BIT5` says where a pin is, and not what it is for.
  if (/^BIT\w$/.test(name)) return undefined;
  const digits = / (?:db?|dat|data|bit)(?: pin)? (\d\d?) /.exec(wordsOf(name))?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** The level that a constant of a missing header stands for, such as `PI_HIGH` or `BSP_IO_LEVEL_LOW`. */
export function levelNamed(name: string): boolean | undefined {
  const [, high, low] =
    /^(?:\w*(?:_|[a-z]))?(?:(HIGH|High|HI|ON|SET|TRUE)|(LOW|Low|LO|OFF|RESET|CLEAR|FALSE))$/.exec(name) ?? [];
  return high ? true : low ? false : undefined;
}

export const SENDS = /write|send|trans|xfer|tx|exchange/i;

export const NAMES_DISPLAY = /lc[dm]|disp|st70|hd44|ks00|rw10|7707|3088|aqm|dogm|dip20|1602|2004|0802/i;

/** Objects that are pins or ports: `sbit` and mbed's. */
const DEVICE = new RegExp(`^(${PIN_TYPE}|(Digital|Bus|Port)(In)?Out)$`);

export const isDevice = ({ name }: { readonly name: string }): boolean => name !== '' && DEVICE.test(name);

/** The instructions that compilers offer as calls, and that do nothing which matters here. */
export const isIdle = (name: string): boolean =>
  /^_*(nop|no_?operation|clrwdt|wdt_reset|wdr|restart_wdt|sei|cli|ei|di|barrier)_*$/i.test(name);
