import { mergeSettings } from '../../core/board/defaults';
import { namedIn } from '../../core/board/detect';
import { recognise } from '../../core/board/recognise';
import { LIMITS } from '../../core/limits';
import { readDirectives } from '../directives';
import { type ReaderFinding, type Reading, type ReadRequest, settingsIn } from '../reading';
import { fileNameOf } from '../workspace';
import { findTraffic } from './display/traffic';
import { originOf, toTrace } from './events';
import { findingsIn, searchCutAt } from './findings';
import { withIncludes } from './source/includes';
import { MOST_TOKENS, splitLines } from './source/lines';
import { expandMacros } from './source/macros';
import { assemble } from './source/program';

/** Every 8051 listing that sends anything loads a constant, sets a pin, has a table or includes a file that does. */
const MAY_SEND = /\bMOV\b[^\n\r;]{0,80}[#＃]|\b(SETB|DB|DEFB|BYTE|FCB|INCLUDE)\b|lcd-lens/i;

/** Reads an 8051 listing. Assembly that drives no display, or is for another processor, gives an empty trace. */
export function readAsm({ file, workspace, defaults, overrides }: ReadRequest): Reading {
  const text = workspace.read(file)?.text ?? '';
  const own = splitLines(file, MAY_SEND.test(text) ? text : '');
  const directives = readDirectives(own.comments, text);
  const inFile = settingsIn(directives.stated);
  const prose = own.lines.length > 0 ? `${fileNameOf(file)}\n${text}` : '';
  const named = mergeSettings(namedIn(prose));
  // The editor's settings hold for every file, so they vouch for none.
  const { chip, entry } = mergeSettings(named, inFile, overrides);

  const included = withIncludes(workspace, file, own.lines);
  const expanded = expandMacros(included.lines);
  const mentionsDisplay = /lcd|lcm/i.test(prose);
  const { traffic, isSearchCut } = findTraffic(assemble(expanded.lines), { chip, entry, mentionsDisplay });
  const { trace, sources } = toTrace(traffic, mergeSettings(named, defaults, inFile, overrides).chip);

  const start = { file, start: 0, end: 0 };
  const findings: ReaderFinding[] = [...directives.findings, ...(traffic ? findingsIn(traffic) : [])];
  // A compiler's output may be any size, and is nobody's display code.
  if ((own.isCut || included.isCut || expanded.isCut) && (traffic || chip || mentionsDisplay)) {
    const message = `A listing, its includes and its macros may each hold ${MOST_TOKENS} words and signs. Includes may nest ${LIMITS.includeDepth} deep, and macros ${LIMITS.nesting}. The rest was not read.`;
    findings.push({ code: 'limit', severity: 'error', message, span: start });
  }
  if (isSearchCut && chip) findings.push(searchCutAt(start));
  return {
    trace,
    originOf: (event) => originOf(sources[event] ?? { kind: 'unseen', span: start, calls: [] }),
    stated: directives.stated,
    detected: traffic ? { ...named, chip: named.chip ?? recognise(trace)?.chip ?? 'hd44780', bus: traffic.bus } : {},
    findings,
    suppressions: [...directives.suppressions, ...included.suppressions],
    entries: () => [],
    files: included.files,
  };
}
