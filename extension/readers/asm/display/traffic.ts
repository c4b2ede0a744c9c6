import type { BusKind } from '../../../core/board/board';
import { UNKNOWN } from '../../../core/unknown';
import type { Span } from '../../reading';
import type { Activity, Pause, Transfer } from '../machine/activity';
import { execute } from '../machine/machine';
import { Flow } from '../source/flow';
import { BRANCHES, CALLS, JUMPS, type Program } from '../source/program';
import { usualKinds } from './likeness';
import { latch } from './strobes';
import { tableTraffic } from './tables';
import { findWiring } from './wiring';

/** What a listing sends to a display. */
export interface Traffic {
  readonly items: readonly (Transfer | Pause)[];
  readonly bus?: BusKind;
  readonly limit?: Span | undefined;
}

/** How many routines are tried as the start, in a file that has no main program. */
const MOST_STARTS = 4;

const withoutPins = (activity: readonly Activity[]) => activity.filter((item) => item.kind !== 'pins');

function usualKindsIn(items: Traffic['items']): number {
  const writes = items.flatMap((item) => (item.kind === 'write' ? item : []));
  return usualKinds(writes.map(({ isData, byte }) => ({ isData, value: byte.unknown ? UNKNOWN : byte.value })));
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
  return [...new Set([flow.indexAt(0) ?? 0, ...others])].slice(0, MOST_STARTS);
}

/**
 * Finds the display's traffic: on the pins where the code drives them, else in calls to routines named for it, else
 * in a table. Writes that look like no init count only where the display is stated.
 */
export function findTraffic(program: Program, isStated: boolean, entry: string | undefined): Traffic | undefined {
  const flow = new Flow(program);
  let fragment: Traffic | undefined;
  for (const start of startsOf(program, flow, entry)) {
    const run = execute(program, flow, start, false);
    const wiring = findWiring(program, run.activity);
    if (wiring) {
      const bus = wiring.data.width === 4 ? 'parallel4' : 'parallel8';
      return { items: latch(run.activity, wiring), bus, limit: run.limit };
    }
    const { activity, limit } = execute(program, flow, start, true);
    const items = withoutPins(activity);
    if (usualKindsIn(items) >= 2) return { items, limit };
    if (isStated && items.some((item) => item.kind === 'write' && item.byte.choice)) fragment ??= { items, limit };
    if (limit) break;
  }
  const table = fragment ? undefined : tableTraffic(program).find((items) => isInitTable(items, isStated));
  return fragment ?? (table && { items: table });
}

/** Fonts and lamp patterns hold the same small numbers, so a table must be short and open as an init does. */
function isInitTable(items: Traffic['items'], isStated: boolean): boolean {
  const commands = items.flatMap((item) => (item.kind === 'write' && !item.isData ? item.byte.value : []));
  const opensWell = /^(2[0289]|3[023489c]|2)$/.test(commands[0]?.toString(16) ?? '');
  return isStated ? usualKindsIn(items) >= 2 : opensWell && commands.length <= 24 && usualKindsIn(items) >= 3;
}
