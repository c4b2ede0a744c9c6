import type { Call } from './calls/call';
import { identityOf } from './calls/pins';
import type { Platform } from './platform';
import { knownNumber, unknownNamed, type Value } from './values';

/** The stand-in is how the input `stands` at rest, or nobody knows that, and at rest it `idles` the program. */
export type Rest = 'stands' | 'idles';

const PULL_UP = 2;
const MIDDLE_OF_ADC = 512;

/** What people give a program. Nobody presses a button, and no text arrives. */
export class Inputs {
  private readonly rests = new Map<number, Rest>();
  /** By pin: its last mode, and whether the program has ever driven it, which shows that no person does. */
  private readonly modes = new Map<string, number | undefined>();
  private readonly driven = new Set<string>();

  constructor(private readonly platform: Platform) {}

  restOf(tag: number): Rest | undefined {
    return this.rests.get(tag);
  }

  noteMode(pin: string, mode: number | undefined): void {
    this.modes.set(pin, mode);
    if (mode === 1) this.driven.add(pin);
  }

  /** Gives the value that an input has at rest. Undefined where the call reads none. */
  read({ name, values, object }: Call, fullName: string): Value | undefined {
    const isPin = /^(digitalRead|gpio_get(_level)?|HAL_GPIO_ReadPin)$/.test(name) && !object;
    const pin = isPin
      ? `${values.length > 1 ? identityOf(this.platform, values[0]) : ''}:${identityOf(this.platform, values.at(-1))}`
      : '';
    if (isPin && !this.driven.has(pin) && !this.platform.ports.held(pin)) {
      const isPulledUp = this.modes.get(pin) === PULL_UP;
      return {
        ...this.atRest(`${name}(${pin.replace(/^:/, '')})`, Number(isPulledUp), isPulledUp ? 'stands' : 'idles'),
        unknown: 1,
      };
    }
    if (name === 'analogRead') return { ...this.atRest(name, MIDDLE_OF_ADC, 'stands'), unknown: 0xfff };
    if (/serial\w*\.available$/i.test(fullName)) return this.atRest(fullName, 0, 'stands');
    return /\.getKey$/.test(fullName) && knownNumber(values[0]) === undefined
      ? this.atRest(fullName, 0, 'stands')
      : undefined;
  }

  private atRest(name: string, standIn: number, rest: Rest): Value {
    const value = unknownNamed(this.platform, `${name.replace(/\((.*)\)/, '#$1')}()`, standIn);
    this.rests.set(value.tag, rest);
    return value;
  }
}
