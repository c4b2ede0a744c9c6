import { LIMITS } from '../../core/limits';
import type { ReaderFinding, Span } from '../reading';
import { MOST_INSTRUCTIONS, MOST_STARTS, SCOUTED_INSTRUCTIONS, type Traffic } from './display/traffic';
import { originOf } from './events';
import type { I2cSignal, Item, Transfer } from './machine/activity';
import { DEEPEST_RECURSION } from './machine/machine';
import { numberOf } from './source/symbols';

const isWrite = (item: Item): item is Transfer | I2cSignal => /^(write|nibble|i2cByte)$/.test(item.kind);

/** Says once where the reading stops being certain. */
function doubtIn({ items }: Traffic): ReaderFinding | undefined {
  const doubtful = items
    .slice(0, items.findLastIndex(isWrite) + 1)
    .find((item) => item.kind === 'guess' || (isWrite(item) && item.byte.unknown !== 0));
  if (!doubtful) return undefined;
  const finding = { code: 'unknown-value', severity: 'info' } as const;
  if (doubtful.kind === 'guess') {
    const message = 'This branch depends on an input. What follows is the path on which it falls through.';
    return { ...finding, message, span: doubtful.span };
  }
  const name = isWrite(doubtful) ? doubtful.byte.choice?.names.at(-1) : undefined;
  const withZeros = name?.text.replaceAll('O', '0') ?? '';
  if (name && numberOf(withZeros) !== undefined) {
    const fixes = [{ title: `Change to ${withZeros}`, edits: [{ span: name, text: withZeros }] }];
    return { ...finding, message: `${name.text} has the letter O where a number has a zero.`, span: name, fixes };
  }
  const message = name
    ? `${name.text} has no value in this file, so what it sends is not known. Define it with EQU.`
    : 'What is sent here depends on an input or on code outside this file. Load a constant to preview it.';
  return { ...finding, message, span: originOf(doubtful).span };
}

/** A clock or a counter runs for ever and is none the worse, so only depth is an error. */
function cutIn({ cut }: Traffic): ReaderFinding | undefined {
  if (!cut) return undefined;
  const { by, span } = cut;
  if (by === 'depth') {
    return {
      code: 'limit',
      severity: 'error',
      message: `Calls may nest ${LIMITS.callDepth} deep. Reading stopped here.`,
      span,
    };
  }
  const why =
    by === 'recursion'
      ? `This routine has called itself ${DEEPEST_RECURSION} times.`
      : `The program is still running after ${MOST_INSTRUCTIONS} steps.`;
  return { code: 'limit', severity: 'info', message: `${why} The preview shows it as it stands here.`, span };
}

export const searchCutAt = (span: Span): ReaderFinding => ({
  code: 'limit',
  severity: 'info',
  message: `No init was found from the ${MOST_STARTS} likeliest starts, in ${SCOUTED_INSTRUCTIONS} steps each. A comment such as "; lcd-lens: entry LCD_INIT" says where to start.`,
  span,
});

export const findingsIn = (traffic: Traffic): ReaderFinding[] => [doubtIn(traffic) ?? [], cutIn(traffic) ?? []].flat();
