import type { TargetName } from '../../core/board/board';
import { mergeSettings } from '../../core/board/defaults';
import type { Sliced } from '../../core/slices';
import { type Directives, readDirectives } from '../directives';
import { type Entry, emptyReading, type ReaderFinding, type Reading, type ReadRequest, settingsIn } from '../reading';
import { doubt } from './doubts';
import { type Attempt, Runs } from './entry/runs';
import { findEntry, listEntries, runEntry } from './entry/search';
import { HINT_NAMES, readHints } from './hints';
import { asLimit, untilLimit } from './limit';
import { type Mentions, mentionsIn } from './mentions';
import { TARGETS } from './platform/targets';
import { mayBeDisplayCode } from './prefilter';
import { BUILT_IN } from './preprocess/lexer';
import { isSourceFile } from './program/nearby';
import { Program } from './program/program';
import { limitFinding, resultOf } from './result';
import type { Expectation } from './traffic/judge';

/** The `lcd-lens:` comments of the files read so far. The requested file's come last, and so win. */
function directivesOf(program: Program): Directives {
  const { file: requested } = program.request;
  const all = [...program.files.values()].reverse().flatMap(({ file, comments }) => {
    const marked = comments.filter(({ text }) => /lcd-lens/i.test(text));
    if (marked.length === 0) return [];
    const found = readDirectives(marked, program.source(file)?.text ?? '', HINT_NAMES);
    return { ...found, stated: found.stated.filter(({ name }) => name !== 'entry' || file === requested) };
  });
  return {
    stated: all.flatMap(({ stated }) => stated),
    suppressions: all.flatMap(({ suppressions }) => suppressions),
    findings: all.flatMap(({ findings }) => findings),
    other: all.flatMap(({ other }) => other),
  };
}

/** Loads the requested file, and for a header the source file that belongs to it. */
function loadRequested(program: Program): void {
  const { file } = program.request;
  program.load(file);
  const source = isSourceFile(file) ? undefined : program.nearby.sourceOf(file);
  if (source) program.load(source);
}

function load(request: ReadRequest, target: TargetName | undefined) {
  const program = new Program(request, target && TARGETS[target]);
  const loadLimit = untilLimit(() => loadRequested(program));
  return { program, loadLimit, directives: directivesOf(program) };
}

/** The target shapes the text itself, so a program is loaded again where its own comments state another. */
function loadForTarget(request: ReadRequest): ReturnType<typeof load> {
  const { defaults, overrides } = request;
  const first = load(request, overrides.target ?? defaults.target);
  const stated = overrides.target ?? settingsIn(first.directives.stated).target;
  return stated && stated !== first.program.target.name ? load(request, stated) : first;
}

/** Reads C, C++ or an Arduino sketch by running it. A file that drives no display gives an empty reading. */
export function* readC(request: ReadRequest): Sliced<Reading> {
  const { file, defaults, overrides } = request;
  const empty = emptyReading(file);
  if (!mayBeDisplayCode(request)) return empty;
  const { program, loadLimit, directives } = loadForTarget(request);
  const hints = readHints(directives.other);
  const stated = mergeSettings(settingsIn(directives.stated), overrides);

  let mentioned: { files: number; mentions: Mentions } | undefined;
  const mentions = (): Mentions => {
    if (mentioned?.files !== program.files.size)
      mentioned = { files: program.files.size, mentions: mentionsIn(program) };
    return mentioned.mentions;
  };
  const expect = (): Expectation => ({
    chip: stated.chip ?? mentions().named.chip ?? (mentions().isForeign ? undefined : mergeSettings(defaults).chip),
    isStated: stated.chip !== undefined || hints.functions.size + hints.tables.size > 0,
    isForeign: mentions().isForeign,
  });
  const runs = new Runs(program, hints, expect);
  const entry = stated.entry ?? defaults.entry;
  let attempt: Attempt | undefined;
  let runLimit = loadLimit;
  try {
    if (!loadLimit && (stated.chip || !mentions().isForAnother))
      attempt =
        (entry ? yield* runEntry(runs, entry) : undefined) ?? (stated.entry ? undefined : yield* findEntry(runs));
  } catch (error) {
    runLimit = asLimit(error);
  }

  const start = { file, start: 0, end: 0 };
  const fallback = attempt?.entry?.span ?? directives.stated.find(({ name }) => name === 'entry')?.valueSpan ?? start;
  const result = attempt?.traffic && resultOf(attempt, attempt.traffic, mentions(), fallback);
  const findings: ReaderFinding[] = [...directives.findings, ...hints.findings, ...(result?.findings ?? [])];
  // Where the traffic was cut short, the reading has stopped before the run did.
  const limit = runLimit ?? (attempt?.traffic?.transcript.cut ? undefined : attempt?.limit) ?? program.limit;
  if (
    limit &&
    (result || expect().chip || (NAMES_LCD.test(program.source(file)?.text ?? '') && !mentions().isForeign))
  ) {
    findings.push(limitFinding(limit.message, limit.span && limit.span.file !== BUILT_IN ? limit.span : fallback));
  } else if (!result && stated.entry) {
    const why = attempt
      ? 'sends nothing that could be read as a display’s traffic'
      : 'is not the name of a function or a table here';
    findings.push(
      doubt(
        `The entry "${stated.entry}" ${why}. A comment such as "// lcd-lens: command lcd_cmd, data lcd_data" names the functions that send.`,
        fallback,
      ),
    );
  }

  let entries: readonly Entry[] | undefined;
  const listed = (): Entry[] => {
    const chip = result?.detected.chip ?? expect().chip;
    let found: Entry[] = [];
    untilLimit(() => {
      found = listEntries(new Runs(program, hints, () => ({ ...expect(), chip, isStated: true })));
    });
    return found;
  };
  return {
    ...empty,
    ...result,
    ...(result && { detected: { ...result.detected, target: program.target.name } }),
    findings,
    stated: directives.stated,
    suppressions: directivesOf(program).suppressions,
    malformedAt: program.malformedAt,
    ...(result && attempt?.entry && { entry: attempt.entry }),
    entries: () => (entries ??= result || stated.entry ? listed() : []),
    files: [...new Set([file, ...program.files.keys()])],
  };
}

/** A file that passes a limit before anything is sent is told so only if it is about a display. */
const NAMES_LCD = /\blcd|lcd\b|_lcd/i;
