import { keyOf } from '../evaluate/access';
import type { Call } from '../evaluate/calls';
import { drive, levelAt, storeRegister, writePort } from '../evaluate/registers';
import { asNumber, knownNumber, type Num, number, truthOf, type Value } from '../values/value';
import type { Given } from './buses';
import { laneIn, levelNamed, roleIn, wordsOf } from './roles';

/** What tells one port or pin from another. */
function identityOf(value: Value | undefined): string {
  if (value?.kind === 'number') return value.unknown ? value.symbol : String(value.value);
  return !value ? '' : value.kind === 'function' ? value.name : keyOf(value.place);
}

/** Marks a line that is a pin's direction: high while it drives. */
export const DIRECTION = 'direction of ';

function setPin(call: Call, { get }: Given, value: Num, level: boolean | undefined | 'toggle', prefix = ''): undefined {
  const { machine, object } = call;
  const port = prefix + (object ? keyOf(object) : identityOf(get('port')));
  const mask = get('mask');
  const pin = get('pin');
  const name = pin ? `${port}:${identityOf(pin)}` : port;
  const next = level === 'toggle' ? !levelAt(machine, name, knownNumber(mask) ?? 1) : level;
  if (mask) drive(machine, call, name, asNumber(mask), next, value);
  else writePort(machine, call, name, 1, Number(next === true), Number(next === undefined), value, asNumber(pin));
  return undefined;
}

const ZERO = number(0);

export const PIN_ACTIONS = {
  pin(call: Call, given: Given) {
    const level = asNumber(given.get('level'));
    const mask = knownNumber(given.get('mask'));
    if (call.name !== 'GPIOPinWrite' || mask === undefined)
      return setPin(call, given, level, truthOf(level) ?? levelNamed(level.symbol));
    // TI's takes a level for each pin of the mask.
    writePort(
      call.machine,
      call,
      identityOf(given.get('port')),
      mask,
      level.value,
      level.unknown,
      level,
      asNumber(given.get('mask')),
    );
    return undefined;
  },
  'pin-high': (call: Call, given: Given) => setPin(call, given, asNumber(given.get('mask') ?? ZERO), true),
  'pin-low': (call: Call, given: Given) => setPin(call, given, asNumber(given.get('mask') ?? ZERO), false),
  'pin-toggle': (call: Call, given: Given) => setPin(call, given, ZERO, 'toggle'),
  'pin-mode': (call: Call, given: Given) => setPin(call, given, ZERO, knownNumber(given.get('level')) === 1, DIRECTION),
  port(call: Call, { get }: Given) {
    const { machine, object, name } = call;
    const level = asNumber(get('level'));
    if (object) storeRegister(machine, object, level, call);
    else
      writePort(
        machine,
        call,
        identityOf(get('port')) || (get('mask') ? '' : name),
        knownNumber(get('mask')) ?? -1,
        level.value,
        level.unknown,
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
  const { machine, name, values } = call;
  const [given, more] = values;
  const words = wordsOf(name);
  if (more || call.object || (given && given.kind !== 'number')) return false;
  const levelWord = given ? / (write|set|put) / : LOW.test(words) ? LOW : HIGH;
  const pin = words.replace(levelWord, ' ');
  const isPort = given !== undefined && /_Write$/.test(name) && / (port|pins?|db|bus) /.test(pin) && !roleIn(pin);
  const isPin =
    (roleIn(pin) !== undefined && !/ (enable|reset|clock|light|iic|spi) /.test(pin)) || laneIn(pin) !== undefined;
  if (isPort && !isPin) writePort(machine, call, pin, -1, given.value, given.unknown, given);
  else if (!isPin || (!given && pin === words)) return false;
  else drive(machine, call, pin, undefined, given ? truthOf(given) : levelWord === HIGH, given ?? ZERO);
  return true;
}
