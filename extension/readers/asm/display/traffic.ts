import type { BusKind } from '../../../core/board/board';
import { recognise } from '../../../core/board/recognise';
import { UNKNOWN } from '../../../core/unknown';
import { toTrace } from '../events';
import { type Activity, type Item, isPause } from '../machine/activity';
import { type Execution, execute } from '../machine/machine';
import { Flow } from '../source/flow';
import { BRANCHES, CALLS, JUMPS } from '../source/mnemonics';
import type { Program } from '../source/program';
import { decodeI2c, i2cCandidates } from './i2c';
import { usualKinds } from './likeness';
import { mappedTraffic } from './mapped';
import { latch } from './strobes';
import { tableTraffic } from './tables';
import { findWiring } from './wiring';

/** What a listing sends to a display. */
export interface Traffic {
  readonly items: readonly Item[];
  readonly bus?: BusKind | undefined;
  readonly cut?: Execution['cut'];
}

/** What is known of the display before the code is read. */
interface Clues {
  /** The chip that the file states or names. Writes for it count even where they make no init. */
  readonly chip: string | undefined;
  /** The file speaks of an LCD, so an init with mistakes in it counts. */
  readonly mentionsDisplay: boolean;
  readonly entry: string | undefined;
}

/** One way to take a program's activity as a display's traffic. */
interface Decoder {
  readonly bus?: BusKind;
  decode(activity: readonly Activity[]): Item[];
}

/** A whole frame for a 7707 fits, at a dozen instructions a byte. */
export const MOST_INSTRUCTIONS = 500_000;
/** A program that has not shown an init by now is not followed further. */
export const SCOUTED_INSTRUCTIONS = 30_000;
/** How many routines are tried as the start, in a file that has no main program. */
export const MOST_STARTS = 4;

const BY_NAME: Decoder = {
  decode: (activity) => activity.flatMap((item) => (isPause(item) || item.kind === 'write' ? item : [])),
};

function decodersFor(program: Program, activity: readonly Activity[]): Decoder[] {
  const wiring = findWiring(program, activity);
  const bus = wiring?.data.width === 4 ? 'parallel4' : 'parallel8';
  return [
    ...(wiring ? [{ bus, decode: (all: readonly Activity[]) => latch(all, wiring) } as const] : []),
    ...i2cCandidates(activity).map((pins) => ({ decode: (all: readonly Activity[]) => decodeI2c(all, pins) })),
    { bus: 'parallel8', decode: mappedTraffic },
  ];
}

function isInit(traffic: Traffic, { chip, mentionsDisplay }: Clues): boolean {
  const { trace } = toTrace(traffic, chip);
  if (recognise(trace, chip)) return true;
  const writes = traffic.items.flatMap((item) => (item.kind === 'write' ? item : []));
  const values = writes.map(({ isData, byte }) => ({ isData, value: byte.unknown ? UNKNOWN : byte.value }));
  // Nibbles were judged when their pins were found.
  return (mentionsDisplay || chip !== undefined) && (traffic.bus === 'parallel4' || usualKinds(values) >= 2);
}

/** The reset address, then routines that are named for an init, then those that nothing leads to. */
function startsOf({ instructions, labels }: Program, flow: Flow, entry: string | undefined): number[] {
  const chosen = labels.get(entry?.toUpperCase() ?? '')?.[0];
  if (chosen) return [chosen.index];
  const reached = new Set(
    instructions.flatMap(({ mnemonic }, index) =>
      CALLS.has(mnemonic) || JUMPS.has(mnemonic) || BRANCHES.has(mnemonic) ? (flow.targetOf(index) ?? []) : [],
    ),
  );
  const all = [...labels.values()].flat();
  const named = all.filter(({ token }) => /MAIN|START|INI/.test(token.text));
  const others = [...named, ...all.filter(({ index }) => !reached.has(index))].map(({ index }) => index);
  return [...new Set([flow.indexAt(0) ?? 0, ...others])];
}

interface Search {
  readonly traffic?: Traffic;
  /** None was found, and a longer search might have found some. */
  readonly isSearchCut?: boolean;
}

function trafficFrom(program: Program, flow: Flow, start: number, clues: Clues): Search {
  let isSearchCut = false;
  for (const trustsNames of [false, true]) {
    const scouted = execute(program, flow, { start, trustsNames, mostInstructions: SCOUTED_INSTRUCTIONS });
    const decoder = (trustsNames ? [BY_NAME] : decodersFor(program, scouted.activity)).find(({ bus, decode }) =>
      isInit({ items: decode(scouted.activity), bus }, clues),
    );
    isSearchCut ||= scouted.cut?.by === 'length';
    if (!decoder) continue;
    const { activity, cut } =
      scouted.cut?.by === 'length'
        ? execute(program, flow, { start, trustsNames, mostInstructions: MOST_INSTRUCTIONS })
        : scouted;
    return { traffic: { items: decoder.decode(activity), bus: decoder.bus, cut } };
  }
  return { isSearchCut };
}

/** Finds the display's traffic: on the pins where the code drives them, else in calls named for it, else in a table. */
export function findTraffic(program: Program, clues: Clues): Search {
  const flow = new Flow(program);
  const starts = startsOf(program, flow, clues.entry);
  let isSearchCut = starts.length > MOST_STARTS;
  for (const start of starts.slice(0, MOST_STARTS)) {
    const search = trafficFrom(program, flow, start, clues);
    if (search.traffic) return search;
    if (search.isSearchCut) isSearchCut = true;
  }
  const items = tableTraffic(program, clues.mentionsDisplay || clues.chip !== undefined);
  return items && isInit({ items }, clues) ? { traffic: { items } } : { isSearchCut };
}
