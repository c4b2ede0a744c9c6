import { findChip } from '../../../core/chips';
import { LIMITS } from '../../../core/limits';
import type { Sliced } from '../../../core/slices';
import { EventKind } from '../../../core/trace';
import type { Entry } from '../../reading';
import type { Hints } from '../hints';
import type { LimitReached } from '../limit';
import type { Lowered } from '../lower/notes';
import { SignalLog } from '../platform/log';
import type { Assumption, Options, Overrun, Peripherals, Platform } from '../platform/platform';
import { nameSpanOf } from '../program/code';
import { type FunctionDefinition, routineOf, type VariableDefinition } from '../program/definitions';
import type { Program } from '../program/program';
import { findTraffic, type Traffic } from '../traffic/choose';
import type { Expectation } from '../traffic/judge';
import { Part } from '../traffic/transcript';
import { Execution } from './execution';
import { isProgramStart, startOf, statementsOf, tableOf } from './start';
import { shapesOf } from './tables';

/** One run of a function, some statements or a table, and what it sent to a display. */
export interface Attempt {
  readonly entry: Entry | undefined;
  readonly signals: SignalLog;
  /** The signals before this one only set the scene. */
  readonly from: number;
  readonly traffic: Traffic | undefined;
  readonly peripherals: Peripherals;
  readonly assumptions: readonly Assumption[];
  readonly overruns: readonly Overrun[];
  readonly startsAtPowerOn: boolean;
  readonly limit: LimitReached | undefined;
}

/** A longer table of commands is a font, or a lookup table that happens to begin well. */
const LONGEST_INIT = 60;
const STEPS_TO_REACH = 2_000_000;
/** Unseen code that is called more often than this, while no init shows, may be the way to the display. */
const FEWEST_SENDINGS = 3;

/** Whether something that the display was sent followed from an assumption. */
export const restsOn = ({ traffic }: Pick<Attempt, 'traffic'>, { from, to }: Assumption): boolean =>
  traffic?.transcript.has(Part.Value, from, to) ?? false;

/** The instructions that are unknown or were sent on a path that had to be picked, of which the first counts most. */
export const doubtsIn = (attempt: Attempt): number =>
  (attempt.traffic?.unknownCommands ?? 0) +
  Number(attempt.assumptions.slice(0, 20).some((each) => each.kind === 'branch' && restsOn(attempt, each)));

/** Runs parts of one program, each from a fresh state, within one budget. */
export class Runs {
  constructor(
    readonly program: Program,
    private readonly hints: Hints,
    private readonly expect: () => Expectation,
    private readonly budget = { steps: LIMITS.steps as number },
    private readonly most = Number.POSITIVE_INFINITY,
  ) {}

  entryOf({ syntax, context, owners }: FunctionDefinition | VariableDefinition): Entry {
    const owner = owners.at(-1);
    const isClass = owner !== undefined && this.program.definitions.typeNames.has(owner);
    return { name: isClass ? `${owner}::${syntax.name}` : syntax.name, span: nameSpanOf(context.code, syntax) };
  }

  /** Whether the sources name a chip, so that a harder look is worth its time. */
  get isExpecting(): boolean {
    return this.expect().chip !== undefined;
  }

  /** For runs that are each cut short after some steps. */
  within(steps: number): Runs {
    return new Runs(this.program, this.hints, this.expect, this.budget, steps);
  }

  isHinted({ syntax }: VariableDefinition): boolean {
    return this.hints.tables.has(syntax.name);
  }

  *routine(definition: FunctionDefinition, withLoop = true, passes = 1): Sliced<Attempt> {
    const attempt = yield* this.run(
      this.entryOf(definition),
      () => startOf(this.program, definition, withLoop ? passes : 0),
      { passes },
    );
    const startsAtPowerOn =
      isProgramStart(definition) && /^(main|setup)$/.test(definition.syntax.name) && !attempt.peripherals.isHosted;
    return { ...attempt, startsAtPowerOn };
  }

  /** The first call of a function when the program is run from another. */
  *calledFrom(definition: FunctionDefinition, root: FunctionDefinition): Sliced<Attempt> {
    // The caller may never get there, and is not worth the whole budget.
    const attempt = yield* this.within(STEPS_TO_REACH).run(
      this.entryOf(definition),
      () => startOf(this.program, root, 1),
      { focus: routineOf(definition) },
    );
    return { ...attempt, limit: undefined, traffic: attempt.limit ? undefined : attempt.traffic };
  }

  statements(text: string): Sliced<Attempt> {
    return this.run(undefined, () => statementsOf(this.program, this.program.statements(text)), {});
  }

  *table(table: VariableDefinition): Sliced<Attempt> {
    const { made, root } = tableOf(this.program, table);
    const platform = yield* this.execute(() => root, {});
    const [{ frame }, note] = [platform.machine, root.image.noteAt(root.entry)];
    const whole = yield* this.attemptOf(this.entryOf(table), platform, new SignalLog(platform.history));
    const attempts: Attempt[] = [];
    for (const { steps, isIndexed } of made ? shapesOf(platform, made, this.hints.tables.get(table.syntax.name)) : []) {
      const signals = new SignalLog(platform.history);
      for (const [event, value] of steps)
        for (const each of [event, EventKind.Unseen]) signals.addBus(frame, note, each, value);
      const attempt = yield* this.attemptOf(whole.entry, platform, signals);
      const commands = steps.filter(([event]) => event === EventKind.Command).length;
      const isGraphic = findChip(attempt.traffic?.chip)?.family === 'graphic';
      const isShort = commands <= LONGEST_INIT || this.isHinted(table);
      if (attempt.traffic && isShort && (isGraphic || !isIndexed)) attempts.push(attempt);
    }
    return bestOf(attempts) ?? whole;
  }

  private *execute(root: () => Lowered, options: Partial<Options>): Sliced<Platform> {
    const { program, hints, budget } = this;
    const execution = new Execution(program, root, { hints, passes: 1, carriers: new Set(), ...options });
    yield* execution.run(Math.max(1, Math.min(this.most, budget.steps)));
    budget.steps -= execution.platform.machine.steps;
    return execution.platform;
  }

  private *attemptOf(entry: Entry | undefined, platform: Platform, signals = platform.signals): Sliced<Attempt> {
    const { options, focusStart, peripherals, assumptions, overruns, limit } = platform;
    const from = options.focus ? (focusStart ?? signals.length) : 0;
    const search = yield* findTraffic(signals, from, this.expect());
    return {
      entry,
      signals,
      from,
      peripherals,
      assumptions,
      overruns: [...overruns.values()],
      limit: limit ?? search.limit,
      startsAtPowerOn: false,
      traffic: search.traffic,
    };
  }

  /**
   * Only its traffic shows which functions are the way to the display. Where one of those was taken to write to its
   * buffer, or was no longer noted, the program is run again with that known.
   */
  private *run(entry: Entry | undefined, lower: () => Lowered, options: Partial<Options>): Sliced<Attempt> {
    const root = this.program.compiler.lazily(lower);
    const platform = yield* this.execute(root, options);
    const attempt = yield* this.attemptOf(entry, platform);
    const carriers = platform.limit ? new Set<string>() : carriersIn(attempt, platform);
    if (carriers.size === 0) return attempt;
    const again = yield* this.attemptOf(entry, yield* this.execute(root, { ...options, carriers }));
    return again.traffic ? again : attempt;
  }
}

function carriersIn({ traffic, signals }: Attempt, { calls: { writers, unnoted } }: Platform): Set<string> {
  if (writers.size + unnoted.size === 0) return new Set();
  const suspects = traffic?.isInit ? [] : [...writers].filter(([, count]) => count >= FEWEST_SENDINGS);
  const names = new Set(suspects.map(([name]) => name));
  if (!traffic) return names;
  const { parts } = traffic.transcript;
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at] ?? 0;
    if (part === 0) continue;
    const { kind, name, hasBody } = signals.shapeAt(at);
    if (
      kind === 'call' &&
      ((hasBody && unnoted.has(name)) || (traffic.isInit && part & Part.Unknown && writers.has(name)))
    )
      names.add(name);
  }
  return names;
}

/** The first of those that read best. */
export function bestOf(attempts: readonly Attempt[]): Attempt | undefined {
  const worth = (attempt: Attempt) => (attempt.traffic ? attempt.traffic.score - Math.min(1, doubtsIn(attempt)) : -2);
  return attempts.length === 0
    ? undefined
    : attempts.reduce((best, attempt) => (worth(attempt) > worth(best) ? attempt : best));
}
