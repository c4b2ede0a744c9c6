import type { Range } from 'vscode-languageserver';
import { chipOf } from '../../../core/chips';
import type { Chip } from '../../../core/chips/chip';
import type { Step } from '../../../core/step';
import { isLcdReading, type LcdReading } from '../../../readers/lcd';
import type { Extent, Statement } from '../../../readers/lcd/syntax/tree';
import type { DocumentContext } from '../../context';
import { rangeIn } from '../../lines';

/** An open `.lcd` document. */
export interface LcdDocument {
  readonly context: DocumentContext;
  readonly reading: LcdReading;
  readonly chip: Chip;
  rangeOf(extent: Extent): Range;
  textOf(extent: Extent): string;
  /** Those of every round, for a statement in a loop. */
  stepsOf(statement: Statement): readonly Step[];
}

function stepsByStatement({ analysis }: DocumentContext, { sources }: LcdReading): Map<Statement | undefined, Step[]> {
  const groups = new Map<Statement | undefined, Step[]>();
  for (const step of analysis.outcome?.run.steps ?? []) {
    const statement = sources[step.event]?.statement;
    const group = groups.get(statement) ?? [];
    group.push(step);
    groups.set(statement, group);
  }
  return groups;
}

/** Makes a feature answer for `.lcd` documents only. */
export const forLcd =
  <Params, Result>(feature: (document: LcdDocument, params: Params) => Result | undefined) =>
  (context: DocumentContext, params: Params): Result | undefined => {
    const { reading } = context.analysis;
    if (!isLcdReading(reading)) return undefined;
    let steps: ReturnType<typeof stepsByStatement> | undefined;
    const document: LcdDocument = {
      context,
      reading,
      chip: chipOf(reading.board),
      rangeOf: (extent) => rangeIn(context.lines, extent),
      textOf: ({ start, end }) => context.text.slice(start, end),
      stepsOf(statement) {
        steps ??= stepsByStatement(context, reading);
        return steps.get(statement) ?? [];
      },
    };
    return feature(document, params);
  };
