import type { Settings } from '../../core/board/board';
import { mergeSettings } from '../../core/board/defaults';
import { namedIn } from '../../core/board/detect';
import { recognise } from '../../core/board/recognise';
import { findChip } from '../../core/chips';
import { LIMITS } from '../../core/limits';
import { readDirectives } from '../directives';
import type { ReaderFinding, Reading, ReadRequest, Span } from '../reading';
import { fileNameOf } from '../workspace';
import { findTraffic } from './display/traffic';
import { doubtIn, originOf, toTrace } from './events';
import { MOST_INSTRUCTIONS } from './machine/machine';
import { splitLines } from './source/lines';
import { expandMacros } from './source/macros';
import { assemble } from './source/program';

/** Every 8051 listing that sends anything loads a constant or has a table. */
const MAY_SEND = /\bMOV\b[^\n\r;]{0,80}[#＃]|\b(DB|DEFB|BYTE|FCB)\b/i;

const limitFinding = (span: Span, message: string): ReaderFinding => ({
  code: 'limit',
  severity: 'error',
  message,
  span,
});

/** Reads an 8051 listing. Assembly that drives no display, or is for another processor, gives an empty trace. */
export function readAsm({ file, workspace, defaults, overrides }: ReadRequest): Reading {
  const text = workspace.read(file)?.text ?? '';
  const { lines, comments } = splitLines(file, MAY_SEND.test(text) || text.includes('lcd-lens') ? text : '');
  const directives = readDirectives(comments, text);
  const stated = directives.stated.reduce<Settings>((merged, { settings }) => mergeSettings(merged, settings), {});
  const given = mergeSettings(defaults, stated, overrides);
  const expanded = expandMacros(lines);
  const isStated = mergeSettings(stated, overrides).chip !== undefined;
  const traffic = findTraffic(assemble(expanded.lines), isStated, given.entry);
  const { trace, sources } = toTrace(traffic, findChip(given.chip ?? '')?.family === 'graphic');

  const start = { file, start: 0, end: 0 };
  const findings = [...directives.findings];
  let detected: Settings = {};
  if (traffic) {
    const named = mergeSettings(namedIn(`${fileNameOf(file)}\n${text}`));
    const chip = named.chip ?? recognise(trace)?.chip ?? 'hd44780';
    detected = { ...named, chip, ...(traffic.bus && { bus: traffic.bus }) };
    const doubt = doubtIn(traffic);
    if (doubt) findings.push(doubt);
    if (expanded.isCut) findings.push(limitFinding(start, `Macros may expand to ${LIMITS.macroTokens} tokens.`));
    if (traffic.limit) {
      const limits = `${MOST_INSTRUCTIONS} instructions or ${LIMITS.callDepth} nested calls`;
      findings.push(limitFinding(traffic.limit, `Reading stopped here, after ${limits}.`));
    }
  }
  return {
    trace,
    originOf: (event) => originOf(sources[event] ?? { kind: 'unseen', span: start, calls: [] }),
    stated: directives.stated,
    detected,
    findings,
    suppressions: directives.suppressions,
    entries: () => [],
    files: [file],
  };
}
