import { LIMITS } from '../../../core/limits';
import { EventKind } from '../../../core/trace';
import { problemAt } from '../problems';
import { MICROSECONDS } from '../syntax/lines';
import type { Expression, ListStatement, ReadStatement, WaitStatement } from '../syntax/tree';
import type { Context } from './context';

/** Sends values up to the first that has a fault, and reports the faults of all. Returns whether there was none. */
export function sendValues(
  { values, output }: Context,
  statement: ListStatement,
  list: readonly Expression[],
  kind: EventKind,
  bits: number,
): boolean {
  let isSound = true;
  for (const expression of list) {
    const value = values.word(expression, bits);
    if (value === undefined) isSound = false;
    else if (isSound) {
      const isText = expression.kind === 'character' && kind !== EventKind.Command;
      output.send(statement, expression, kind, value, isText ? { character: value } : undefined);
    }
  }
  return isSound;
}

export function sendRegister(context: Context, statement: ListStatement): void {
  const { values } = statement;
  if (sendValues(context, statement, values.slice(0, 1), EventKind.Command, 16)) {
    sendValues(context, statement, values.slice(1), EventKind.Data, 16);
  }
}

export function sendI2c(context: Context, statement: ListStatement): void {
  // An 8-bit address is let through, for the rule that explains it.
  if (!sendValues(context, statement, statement.values.slice(0, 1), EventKind.I2cStart, 8)) return;
  sendValues(context, statement, statement.values.slice(1), EventKind.I2cByte, 8);
  context.output.send(statement, undefined, EventKind.Stop);
}

export function sendSerial(context: Context, statement: ListStatement): void {
  if (!context.chip.hasStartByte) {
    const message = `The ${context.chip.title} has no start-byte protocol. State "bus spi", and use cmd and data.`;
    context.problems.add(problemAt(statement.head, message));
    return;
  }
  sendValues(context, statement, statement.values, EventKind.SerialByte, 8);
  context.output.send(statement, undefined, EventKind.Stop);
}

export function sendReads({ values, output }: Context, statement: ReadStatement): void {
  const count = statement.count ? (values.upTo(statement.count, Number.MAX_SAFE_INTEGER, 'A count') ?? 0) : 1;
  const kind = statement.isData ? EventKind.ReadData : EventKind.ReadStatus;
  for (let done = 0; done < Math.min(count, LIMITS.events); done++) output.send(statement, undefined, kind);
}

export function sendWait({ values, output, problems }: Context, statement: WaitStatement): void {
  const amount = values.number(statement.amount);
  if (amount === undefined) return;
  const microseconds = amount * (MICROSECONDS.get(statement.unit.text.toLowerCase()) ?? 1);
  if (amount < 0) problems.add(problemAt(statement.amount, 'A wait cannot be negative.'));
  // Rounded, since 1.08 × 1000 is not quite 1080 in binary.
  else output.send(statement, undefined, EventKind.Wait, Math.round(microseconds * 1e3) / 1e3);
}
