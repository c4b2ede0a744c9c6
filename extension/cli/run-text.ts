import { findModule } from '../core/board/modules';
import { describeStep } from '../core/explain';
import { quoteOf } from '../core/explain/text';
import { decimal, duration, hertz, hex, plural, volts } from '../core/format';
import type { Outcome } from '../core/outcome';
import { equation } from '../core/power';
import type { Run } from '../core/run';
import { isWrite, knownValue, type Step } from '../core/step';
import type { Steps } from '../core/steps';
import { isKnown } from '../core/unknown';
import { verdictOf } from '../core/verdict';
import type { Analysis } from '../readers/analyse';
import { fileNameOf } from '../readers/workspace';
import { glassLines } from './glass-text';
import { placesIn } from './places';

/** More writes to one RAM than this, in a row, are shown as one line. */
const LONGEST_UNFOLDED = 3;

function boardLine({ run, board }: Outcome): string {
  const marked = (name: keyof typeof board, text: string) =>
    board.assumed.some((assumed) => assumed === name) ? `${text} (assumed)` : text;
  const module = findModule(board.module);
  return [
    ...(module ? [marked('module', module.title)] : []),
    marked('chip', run.chip.title),
    marked('vdd', volts(board.vdd)),
    marked('size', `${board.size.columns}×${board.size.rows}`),
    ...(board.target ? [marked('target', `target ${board.target}`)] : []),
  ].join(', ');
}

/** Steps that follow one another. */
interface Group {
  readonly first: Step;
  length: number;
}

function folded(steps: Steps): Group[] {
  const groups: Group[] = [];
  const continues = (last: Step, step: Step) =>
    last.kind === 'data' && step.kind === 'data' && step.ram && last.ram === step.ram && last.lost === step.lost;
  for (const step of steps.leading) {
    const group = groups.at(-1);
    const length = steps.endOfBurst(step.index) + 1 - step.index;
    if (group && continues(group.first, step)) group.length += length;
    else groups.push({ first: step, length });
  }
  return groups.flatMap(({ first, length }) =>
    length > LONGEST_UNFOLDED
      ? { first, length }
      : steps.slice(first.index, first.index + length).map((step) => ({ first: step, length: 1 })),
  );
}

function describeData(run: Run, { first: { ram, index }, length }: Group): string {
  const count = plural(length, run.chip.wordBits === 16 ? 'word' : 'byte');
  if (ram !== 'ddram') return `${count} to ${ram === 'cgram' ? 'CGRAM' : `${ram} RAM`}`;
  return `${count} to DDRAM: "${quoteOf(run, run.steps.slice(index, index + length))}"`;
}

function stepLines({ request, reading }: Analysis, run: Run): string[] {
  const placeOf = placesIn(request.workspace);
  const rows = folded(run.steps).map((group) => {
    const step = group.first;
    const { span } = reading.originOf(step.event);
    const isSingle = group.length === 1;
    const value = isSingle && isWrite(step) ? hex(knownValue(step), run.chip.wordBits) : '';
    return {
      place: `${span.file === request.file ? '' : `${fileNameOf(span.file)}:`}${placeOf(span).line}`,
      cells: [duration(step.timeUs).padStart(10), step.kind.padEnd(7), value.padEnd(6)],
      meaning: `${step.lost ? 'LOST ' : ''}${isSingle ? describeStep(run, step) : describeData(run, group)}`,
    };
  });
  const heading = { place: 'Line', cells: ['Time'.padStart(10), 'Step   ', 'Value '], meaning: 'Meaning' };
  const width = rows.reduce((widest, { place }) => Math.max(widest, place.length), heading.place.length);
  return [heading, ...rows].map(({ place, cells, meaning }) => [place.padStart(width), ...cells, meaning].join('  '));
}

function powerLines({ power }: Outcome): string[] {
  const rails = (['vout', 'v0', 'v1', 'v2', 'v3', 'v4'] as const)
    .filter((rail) => isKnown(power[rail]))
    .map((rail) => `${rail.toUpperCase()} ${volts(power[rail])}`);
  return [
    ...(power.isTrimmed ? ['V0 is set by a trimmer.'] : [equation('V0', power.asked.v0, 'V'), rails.join(', ')]),
    `1/${decimal(power.bias)} bias, 1/${decimal(power.duty)} duty, frame rate ${hertz(power.frameHz)}`,
  ].filter(Boolean);
}

export const runTextOf = (analysis: Analysis, outcome: Outcome): string[] => [
  boardLine(outcome) + (analysis.reading.entry ? `, from ${analysis.reading.entry.name}` : ''),
  '',
  ...stepLines(analysis, outcome.run),
  '',
  ...powerLines(outcome),
  '',
  ...glassLines(outcome.run.core.picture()),
  verdictOf(outcome, analysis.findings).headline,
];
