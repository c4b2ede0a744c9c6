import { type Num, ZERO } from '../../origin/num';
import type { Platform } from '../platform';
import { laneIn, levelNamed, roleIn, wordsOf } from '../roles';
import { asNumber, isPointer, keyOf, knownNumber, truthOf, type Value } from '../values';
import type { Given } from './buses';
import type { Call } from './call';

/** What tells one port or pin from another. */
export function identityOf(platform: Platform, value: Value | undefined): string {
  if (isPointer(value)) return keyOf(platform, value);
  return !value ? '' : value.unknown ? platform.symbols.textOf(value.tag) : String(value.value);
}

/** Marks a line that is a pin's direction: high while it drives. */
export const DIRECTION = 'direction of ';

function setPin(
  { platform, object }: Call,
  given: Given,
  value: Num,
  level: boolean | undefined | 'toggle',
  prefix = '',
): undefined {
  const { ports } = platform;
  const port = prefix + identityOf(platform, object ?? given.get('port'));
  const mask = given.get('mask');
  const pin = given.get('pin');
  const name = pin ? ports.pinOf(port, knownNumber(pin) ?? identityOf(platform, pin)) : port;
  const next = level === 'toggle' ? !ports.levelAt(name, knownNumber(mask) ?? 1) : level;
  if (mask) ports.drive(name, asNumber(platform, mask), next, value);
  else
    ports.write(
      name,
      { mask: 1, levels: Number(next === true), unknown: Number(next === undefined) },
      value,
      asNumber(platform, pin),
    );
  return undefined;
}

const maskIn = ({ platform }: Call, { get }: Given): Num => (get('mask') ? asNumber(platform, get('mask')) : ZERO);

export const PIN_ACTIONS = {
  pin(call: Call, given: Given) {
    const { platform, name } = call;
    const level = asNumber(platform, given.get('level'));
    const mask = knownNumber(given.get('mask'));
    if (name !== 'GPIOPinWrite' || mask === undefined)
      return setPin(call, given, level, truthOf(level) ?? levelNamed(level.symbol));
    // TI's takes a level for each pin of the mask.
    platform.ports.write(
      identityOf(platform, given.get('port')),
      { mask, levels: level.value, unknown: level.unknown },
      level,
      maskIn(call, given),
    );
    return undefined;
  },
  'pin-high': (call: Call, given: Given) => setPin(call, given, maskIn(call, given), true),
  'pin-low': (call: Call, given: Given) => setPin(call, given, maskIn(call, given), false),
  'pin-toggle': (call: Call, given: Given) => setPin(call, given, ZERO, 'toggle'),
  'pin-mode'(call: Call, given: Given) {
    const mode = knownNumber(given.get('level'));
    call.platform.inputs.noteMode(`:${identityOf(call.platform, given.get('pin'))}`, mode);
    return setPin(call, given, ZERO, mode === 1, DIRECTION);
  },
  port({ platform, object, name }: Call, { get }: Given) {
    const level = asNumber(platform, get('level'));
    const port = identityOf(platform, object ?? get('port')) || (get('mask') ? '' : name);
    platform.ports.write(
      port,
      { mask: knownNumber(get('mask')) ?? -1, levels: level.value, unknown: level.unknown },
      level,
    );
    return undefined;
  },
};

const HIGH = / (set high|high|hi|h|set|on|1) /;
const LOW = / (set low|low|lo|l|clr|clear|off|0)(?<! a 0| db? 0) /;

/**
 * Generated and missing macros name their pin: `LCD_RS_SetHigh()`, `CLR_EN`, `LCD_RS_Write(1)`. Returns false where
 * the name is no such one.
 */
export function setNamedPin(call: Call): boolean {
  const { platform, name, values } = call;
  const [first, more] = values;
  const given = first && asNumber(platform, first);
  const words = wordsOf(name);
  if (more || call.object || isPointer(first)) return false;
  const levelWord = given ? / (write|set|put) / : LOW.test(words) ? LOW : HIGH;
  const pin = words.replace(levelWord, ' ');
  const isPort = given !== undefined && /_Write$/.test(name) && / (port|pins?|db|bus) /.test(pin) && !roleIn(pin);
  const isPin =
    (roleIn(pin) !== undefined && !/ (enable|reset|clock|light|iic|spi) /.test(pin)) || laneIn(pin) !== undefined;
  if (isPort && !isPin) platform.ports.write(pin, { mask: -1, levels: given.value, unknown: given.unknown }, given);
  else if (!isPin || (!given && pin === words)) return false;
  else platform.ports.drive(pin, undefined, given ? truthOf(given) : levelWord === HIGH, given ?? ZERO);
  return true;
}
