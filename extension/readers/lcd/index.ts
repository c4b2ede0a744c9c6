import type { Board } from '../../core/board/board';
import { mergeSettings } from '../../core/board/defaults';
import { isSyntaxError } from '../../core/verdict';
import { readDirectives } from '../directives';
import { type Reading, type ReadRequest, settingsIn } from '../reading';
import { fileNameOf } from '../workspace';
import { detectBoard } from './detect';
import { evaluate } from './evaluate';
import { Images } from './evaluate/images';
import type { Source } from './evaluate/output';
import { type Constants, originOf } from './origins';
import { Problems, toFinding } from './problems';
import { statedSettings } from './settings';
import { parse } from './syntax/parser';
import type { Script } from './syntax/tree';

/** With what the editor features and the rewriter need of the file. */
export interface LcdReading extends Reading {
  readonly script: Script;
  /** The board that names and text were encoded for. */
  readonly board: Board;
  /** By event. */
  readonly sources: readonly Source[];
  readonly constants: Constants;
}

export const isLcdReading = (reading: Reading): reading is LcdReading => 'script' in reading;

const TIMING = { startsAtPowerOn: true, exactTiming: true };

export function readLcd({ file, workspace, defaults, overrides }: ReadRequest): LcdReading {
  const script = parse(workspace.read(file)?.text ?? '');
  const comments = script.comments.map(({ text, start, end }) => ({ text, span: { file, start, end } }));
  const directives = readDirectives(comments, script.text);
  const settingProblems = new Problems();
  const stated = [...directives.stated, ...statedSettings(script, file, settingProblems)];
  const inFile = settingsIn(stated);
  const given = mergeSettings(defaults, inFile, overrides);

  const images = new Images(workspace, file);
  const traceOn = (chip: string, opening: Script) =>
    evaluate(opening, { ...given, chip }, images).output.trace.build(TIMING);
  const found = given.chip === undefined ? detectBoard(script, fileNameOf(file), traceOn) : { chip: given.chip };
  const settings = { ...mergeSettings(found, given), chip: found.chip };
  const { board, output, values, problems } = evaluate(script, settings, images);

  const faults = [...script.problems, ...settingProblems.all, ...problems.all].map((each) => toFinding(file, each));
  return {
    script,
    board,
    sources: output.sources,
    constants: values.constants,
    trace: output.trace.build(TIMING),
    originOf: (event) => originOf(file, output.sources[event], values.constants),
    stated,
    detected: given.chip === undefined && script.statements.length > 0 ? found : {},
    findings: [...directives.findings, ...faults],
    malformedAt: faults.find(isSyntaxError)?.span,
    suppressions: directives.suppressions,
    entries: () => [],
    files: [file, ...images.paths],
  };
}
