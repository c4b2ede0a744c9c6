import type { Settings } from '../core/board/board';
import { mergeSettings } from '../core/board/defaults';
import { resolveInSlices } from '../core/board/resolve';
import { LIMITS } from '../core/limits';
import { type Outcome, outcomeOf } from '../core/outcome';
import { checkInSlices } from '../core/rules';
import type { Severity } from '../core/rules/rule';
import { finished, type Sliced } from '../core/slices';
import { readAsm } from './asm';
import { loadCParser, mayBeDisplayCode, readC } from './c';
import { type LocatedFinding, locate, reported } from './findings';
import { readLcd } from './lcd';
import { emptyReading, type Language, type Reading, type ReadRequest, settingsIn } from './reading';
import { extensionOf } from './workspace';

export type { LocatedFinding };

export interface AnalysisRequest extends ReadRequest {
  readonly language: Language;
  /** The user's own severities, by rule code. */
  readonly severities?: Readonly<Record<string, Severity | 'off'>>;
}

export interface Analysis {
  readonly request: AnalysisRequest;
  readonly reading: Reading;
  /** Absent where the file drives no display. */
  readonly outcome?: Outcome | undefined;
  readonly findings: readonly LocatedFinding[];
}

const EXTENSIONS: Readonly<Record<Language, readonly string[]>> = {
  lcd: ['lcd'],
  c: ['c', 'h', 'cpp', 'hpp', 'cc', 'hh', 'cxx', 'hxx', 'c++', 'ino', 'pde'],
  asm: ['asm', 'a51', 's'],
};

export const languageOf = (path: string): Language | undefined =>
  (['lcd', 'c', 'asm'] as const).find((language) => EXTENSIONS[language].includes(extensionOf(path)));

const isOversized = ({ workspace, file }: ReadRequest): boolean =>
  (workspace.read(file)?.text.length ?? 0) > LIMITS.fileBytes;

/** Loads what `analyse` will need. A C file that cannot be display code needs nothing. */
export async function prepare(request: AnalysisRequest): Promise<void> {
  if (request.language === 'c' && !isOversized(request) && mayBeDisplayCode(request)) await loadCParser();
}

export const read = (request: AnalysisRequest): Reading => finished(readInSlices(request));

function* readInSlices(request: AnalysisRequest): Sliced<Reading> {
  const { language } = request;
  if (!isOversized(request))
    return language === 'c' ? yield* readC(request) : (language === 'lcd' ? readLcd : readAsm)(request);
  const message = `This file is larger than ${LIMITS.fileBytes / 2 ** 20} MB, so it was not read.`;
  const span = { file: request.file, start: 0, end: 0 };
  return { ...emptyReading(request.file), findings: [{ code: 'limit', severity: 'error', message, span }] };
}

/** The settings that the user gave: flags beat the file, and the file beats the editor's settings. */
function statedFor({ defaults, overrides }: ReadRequest, { stated }: Reading): Settings {
  const inFile = settingsIn(stated);
  return mergeSettings(defaults, inFile, overrides);
}

/** The whole pipeline for one file: read it, run what it sends, and judge the result. */
export function* analyseInSlices(request: AnalysisRequest): Sliced<Analysis> {
  const reading = yield* readInSlices(request);
  // A .lcd file that holds only its settings so far still has a board to show and to complete for.
  const hasBoard = reading.trace.length > 0 || request.language === 'lcd';
  const run = hasBoard
    ? yield* resolveInSlices(reading.trace, statedFor(request, reading), reading.detected)
    : undefined;
  const outcome = run && outcomeOf(run);
  const findings = [
    ...reading.findings.map((finding) => ({ ...finding, calls: [] })),
    ...(outcome ? (yield* checkInSlices(outcome)).map((finding) => locate(finding, reading, outcome.run)) : []),
  ];
  return { request, reading, outcome, findings: reported(findings, reading, request.severities) };
}

export const analyse = (request: AnalysisRequest): Analysis => finished(analyseInSlices(request));
