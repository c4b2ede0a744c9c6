import { finished, type Sliced } from '../../../core/slices';
import type { Entry } from '../../reading';
import { LimitReached } from '../limit';
import type { TypeSyntax } from '../parse/syntax';
import { NAMES_DISPLAY } from '../platform/roles';
import { nameSpanOf } from '../program/code';
import type { FunctionDefinition, VariableDefinition } from '../program/definitions';
import { isSourceFile, stemOf } from '../program/nearby';
import { outlineOf } from '../program/outline';
import type { Program } from '../program/program';
import { CONVINCING } from '../traffic/judge';
import { Part } from '../traffic/transcript';
import { type Attempt, bestOf, doubtsIn, type Runs } from './runs';
import { isProgramStart } from './start';

const INITIALISES = /ini(t|$|_)|begin|set_?up|start|config|reset|open|probe|power|create|attach|^boot/i;
const HOLDS_COMMANDS = /ini|cmd|comm|instr|seq|set_?up|conf|cfg|reg|power/i;
const MOST_ROUTINES = 40;
const MOST_TABLES = 24;
/** Enough to see whether a function talks to the display, if not all that it says. */
const STEPS_TO_TELL = 30_000;
const STEPS_TO_SHOW = 500_000;
const MOST_CALLERS = 3;
const STATE_MACHINE_PASSES = 60;
const STEPS_TO_STEP = 300_000;

const definitions = (program: Program): FunctionDefinition[] => [...program.definitions.functions];

/** What the requested file defines. A header stands for its source file too. */
function ownOf<Item extends FunctionDefinition | VariableDefinition>(
  { request }: Program,
  items: readonly Item[],
): Item[] {
  const isOwn = (file: string) =>
    file === request.file || (!isSourceFile(request.file) && stemOf(file) === stemOf(request.file));
  return items.filter((item) => isOwn(nameSpanOf(item.context.code, item.syntax).file));
}

const isArray = (type: TypeSyntax): boolean =>
  type.kind === 'const' ? isArray(type.to) : type.kind === 'array' || (type.kind === 'named' && type.name === 'array');

const tablesOf = (program: Program): VariableDefinition[] =>
  ownOf(program, program.definitions.variables).filter(
    ({ syntax }) => isArray(syntax.type) && syntax.initial?.kind === 'list',
  );

const wordsIn = ({ syntax, context: { code } }: FunctionDefinition): string[] =>
  code.tokens[syntax.body?.first ?? 0]?.body?.map(({ text }) => text) ?? [];

const isSettled = (attempt: Attempt | undefined): boolean =>
  attempt?.traffic?.isInit === true && doubtsIn(attempt) === 0;

/** Where to start so that a function is called as its users call it: nearby programs, then its callers themselves. */
function rootsFor(program: Program, routine: FunctionDefinition): FunctionDefinition[] {
  const { name } = routine.syntax;
  const isMember = routine.owners.length > 0;
  const users = program.relatives().filter((path) => {
    const source = program.source(path);
    const outline = source && outlineOf(source);
    return (
      outline &&
      (outline.called.has(name) || (isMember && (outline.defined.has('setup') || outline.defined.has('main'))))
    );
  });
  const isGreeting = (path: string) => Number(/hello|main/i.test(stemOf(path)));
  for (const path of users.sort((a, b) => isGreeting(b) - isGreeting(a)).slice(0, MOST_CALLERS)) program.load(path);
  const all = definitions(program).filter((other) => other !== routine);
  const callers = all.filter((other) => !isProgramStart(other) && wordsIn(other).includes(name));
  return [...all.filter(isProgramStart).slice(0, MOST_CALLERS), ...callers.slice(0, MOST_CALLERS)];
}

/** A function gets the whole budget only once it has been seen to talk to the display. */
function* tryBriefly(runs: Runs, routine: FunctionDefinition): Sliced<Attempt> {
  const brief = yield* runs.within(STEPS_TO_SHOW).routine(routine);
  const goesOn = brief.limit && (brief.traffic || NAMES_DISPLAY.test(runs.entryOf(routine).name));
  return goesOn ? yield* runs.routine(routine) : { ...brief, limit: undefined };
}

/** Runs a function by itself, or with the arguments of a caller where that shows more. */
function* tryRoutine(runs: Runs, routine: FunctionDefinition, isWanted: boolean): Sliced<Attempt> {
  const alone = isWanted ? yield* runs.routine(routine, false) : yield* tryBriefly(runs, routine);
  const attempts = [alone];
  const takesValues = routine.syntax.parameters.length > 0 || routine.owners.length > 0;
  const isPromising =
    isWanted ||
    alone.traffic ||
    (takesValues && NAMES_DISPLAY.test(runs.entryOf(routine).name) && INITIALISES.test(routine.syntax.name));
  if (
    isSettled(alone) ||
    isProgramStart(routine) ||
    !isPromising ||
    (alone.traffic?.unknownCommands === 0 && !takesValues)
  )
    return alone;
  for (const root of rootsFor(runs.program, routine)) {
    attempts.push(yield* runs.calledFrom(routine, root));
    if (isSettled(attempts.at(-1))) break;
  }
  return bestOf(attempts) ?? alone;
}

/** Those that initialise something first, the display's before the rest, and a caller before what it calls. */
function byPromise(runs: Runs, routines: readonly FunctionDefinition[]): FunctionDefinition[] {
  const initialises = ({ syntax, owners }: FunctionDefinition) =>
    INITIALISES.test(syntax.name) || syntax.name === owners.at(-1);
  const called = new Set(
    routines.filter(initialises).flatMap((routine) => wordsIn(routine).filter((word) => word !== routine.syntax.name)),
  );
  const rank = (routine: FunctionDefinition) =>
    4 * Number(initialises(routine)) +
    2 * Number(NAMES_DISPLAY.test(runs.entryOf(routine).name)) +
    Number(!called.has(routine.syntax.name));
  return routines.toSorted((a, b) => rank(b) - rank(a));
}

/** Any table may look like a few instructions, so short of a whole init it needs a chip's name and its own. */
const isWorthShowing = (runs: Runs, table: VariableDefinition, { traffic }: Attempt): boolean =>
  traffic !== undefined &&
  (traffic.isInit ||
    runs.isHinted(table) ||
    (runs.isExpecting && traffic.sense >= CONVINCING && HOLDS_COMMANDS.test(table.syntax.name)));

/** The program's start if the display is initialised from there, and else the function or table that does it. */
export function* findEntry(runs: Runs): Sliced<Attempt | undefined> {
  const { program } = runs;
  const own = ownOf(program, definitions(program));
  // A sketch's tabs are one program.
  const start =
    own.find(isProgramStart) ??
    definitions(program).find(
      (routine) => isProgramStart(routine) && routine.context.code.unit === program.request.file,
    );
  const isLikely = runs.isExpecting || [...program.definitions.functionNames].some((name) => NAMES_DISPLAY.test(name));
  const first = start && (isLikely ? yield* runs.routine(start) : yield* tryBriefly(runs, start));
  if (first?.traffic?.isInit) return first;
  // A state machine gets through the init a step for each pass of its loop.
  const stepped =
    start && !first?.limit && runs.isExpecting
      ? yield* runs.within(STEPS_TO_STEP).routine(start, true, STATE_MACHINE_PASSES)
      : undefined;
  if (stepped?.traffic?.isInit && !stepped.limit) return stepped;
  const attempts = first ? [first] : [];
  const routines = byPromise(
    runs,
    own.filter((other) => other !== start),
  );
  for (const routine of routines.slice(0, MOST_ROUTINES)) {
    const attempt = yield* tryRoutine(runs, routine, false);
    // A wrapper that is run by itself sends nothing but its unknown arguments.
    if (attempt.traffic?.sense !== 0) attempts.push(attempt);
    if (attempt.traffic?.isInit || attempt.limit) break;
  }
  for (const table of attempts.some(({ traffic }) => traffic?.isInit) ? [] : tablesOf(program).slice(0, MOST_TABLES)) {
    const attempt = yield* runs.table(table);
    if (isWorthShowing(runs, table, attempt)) attempts.push(attempt);
  }
  const best = bestOf(attempts);
  // Short of an init anywhere, what the program itself sends is what counts.
  if (first?.traffic && !best?.traffic?.isInit) return first;
  const found = best?.traffic ? best : attempts.find(({ limit }) => limit);
  if (!found && runs.isExpecting) reportUntried(runs, routines.slice(MOST_ROUTINES));
  return found;
}

/** Where the search ended before something that is named as an init, its finding nothing says little. */
function reportUntried(runs: Runs, routines: readonly FunctionDefinition[]): void {
  const tables = tablesOf(runs.program).slice(MOST_TABLES);
  const untried =
    routines.find(({ syntax }) => INITIALISES.test(syntax.name)) ??
    tables.find(({ syntax }) => /init/i.test(syntax.name));
  if (!untried) return;
  const { name, span } = runs.entryOf(untried);
  const tried = `The search for the display's init stopped after ${MOST_ROUTINES} functions and ${MOST_TABLES} tables`;
  throw new LimitReached(`${tried}, before ${name}. A comment such as "// lcd-lens: entry ${name}" names it.`, span);
}

/** Undefined where `entry` is a name that nothing has. */
export function* runEntry(runs: Runs, entry: string): Sliced<Attempt | undefined> {
  const { program } = runs;
  const [, owner, name] = /^\s*(?:(\w+)::)?(\w+)\s*$/.exec(entry) ?? [];
  if (!name) return yield* runs.statements(entry);
  const find = <Item extends FunctionDefinition | VariableDefinition>(items: readonly Item[]) => {
    const named = items.filter(
      ({ syntax, context, owners }) =>
        syntax.name === name && (!owner || (owners.at(-1) ?? context.scope.name) === owner),
    );
    return ownOf(program, named)[0] ?? named[0];
  };
  const tables = () => program.definitions.variables.filter(({ syntax }) => syntax.initial);
  if (!find(definitions(program)) && !find(tables())) program.seek(name);
  const routine = find(definitions(program));
  const table = find(tables());
  return routine ? yield* tryRoutine(runs, routine, true) : table && (yield* runs.table(table));
}

/** Every function and table of the requested file that sends the display something known. */
export function listEntries(runs: Runs): Entry[] {
  const { program } = runs;
  const routines = ownOf(program, definitions(program))
    .slice(0, 10 * MOST_ROUTINES)
    .map((routine) => ({ routine, ...finished(runs.within(STEPS_TO_TELL).routine(routine, false)) }))
    .filter(({ traffic }) => traffic && (traffic.sense >= 1 || !traffic.transcript.has(Part.UnknownValue)));
  const isPlain = ({ routine }: (typeof routines)[number]) =>
    !isProgramStart(routine) && routine.owners.length === 0 && !routine.context.scope.name;
  const init = routines.find((each) => isPlain(each) && isSettled(each))?.entry?.name;
  const functions = routines.flatMap((each) => {
    const { entry, traffic } = each;
    const needsInit = init && isPlain(each) && !traffic?.isInit;
    return entry ? [needsInit ? { ...entry, setting: `${init}(); ${entry.name}()` } : entry] : [];
  });
  const tables = tablesOf(program)
    .slice(0, MOST_TABLES)
    .flatMap((table) => {
      const attempt = finished(runs.table(table));
      return attempt.entry && isWorthShowing(runs, table, attempt) ? [attempt.entry] : [];
    });
  return [...functions, ...tables]
    .filter(({ span }) => span.file === program.request.file)
    .sort((a, b) => a.span.start - b.span.start);
}
