import { load, store } from '../evaluate/access';
import { packOf } from '../evaluate/templates';
import { moved } from '../values/memory';
import { asNumber, pointer, unknownOf } from '../values/value';
import { scaled } from './delays';
import { MEMORY_FUNCTIONS } from './memory';
import { type Native, nativesOf } from './native';
import { NUMBER_FUNCTIONS } from './numbers';
import { STDIO_FUNCTIONS } from './stdio';
import { stringFrom, stringOf, textOf } from './text';

const duration =
  (microseconds: number): Native =>
  ({ values }) =>
    scaled(asNumber(values[0]), microseconds);

const LANGUAGE_SUPPORT = nativesOf({
  __text: ({ machine, values }) => stringOf(machine, textOf(machine, values[0], values[1])),
  'String to_string strdup': ({ machine, values }) => stringFrom(machine, 'String', values),
  'string string_view': ({ machine, values }) => stringFrom(machine, 'string', values),
  'pdMS_TO_TICKS K_MSEC milliseconds': duration(1e3),
  'K_USEC microseconds': duration(1),
  'K_SECONDS seconds': duration(1e6),
  // `va_start` and `va_arg` are macros for these two.
  __rest: ({ machine, frame }) => load(machine, packOf(machine, frame.rest ?? [])),
  __next(call) {
    const [list] = call.values;
    const held = list?.kind === 'pointer' ? load(call.machine, list.place) : undefined;
    if (list?.kind !== 'pointer' || held?.kind !== 'pointer') return unknownOf();
    store(call.machine, list.place, pointer(moved(held.place, 1)), call);
    return load(call.machine, held.place);
  },
  va_end: () => unknownOf(),
});

/** The functions of the C and C++ libraries that are worked out, rather than noted as calls. */
export const STANDARD_FUNCTIONS: ReadonlyMap<string, Native> = new Map([
  ...LANGUAGE_SUPPORT,
  ...MEMORY_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...STDIO_FUNCTIONS,
]);
