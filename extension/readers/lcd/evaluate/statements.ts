import { LIMITS } from '../../../core/limits';
import { EventKind } from '../../../core/trace';
import { findKeyword, suits, usageOf } from '../keywords';
import { limitAt, type Problem, problemAt } from '../problems';
import type { ListKeyword, ListStatement, RepeatStatement, Statement } from '../syntax/tree';
import { goToCell, sendGlyph, sendText } from './characters';
import type { Context } from './context';
import { sendNamed } from './named';
import { sendImage } from './picture';
import { sendI2c, sendReads, sendRegister, sendSerial, sendValues, sendWait } from './transfers';

interface ListForm {
  readonly least: number;
  readonly most?: number;
  send(context: Context, statement: ListStatement): void;
}

const wholeWrites = (kind: EventKind, bits?: number): ListForm => ({
  least: 1,
  send: (context, statement) => sendValues(context, statement, statement.values, kind, bits ?? context.chip.wordBits),
});

const LIST_FORMS: Readonly<Record<ListKeyword, ListForm>> = {
  cmd: wholeWrites(EventKind.Command),
  data: wholeWrites(EventKind.Data),
  nibble: wholeWrites(EventKind.CommandNibble, 4),
  reg: { least: 1, send: sendRegister },
  i2c: { least: 1, send: sendI2c },
  spi: { least: 1, send: sendSerial },
  text: { least: 1, send: sendText },
  at: { least: 2, most: 2, send: goToCell },
  image: { least: 1, most: 3, send: sendImage },
  reset: { least: 0, most: 0, send: ({ output }, statement) => output.send(statement, undefined, EventKind.Reset) },
};

/** In characters of source run, so that loops which send nothing end too. */
const MOST_WORK = LIMITS.events * 50;

function misuse({ chip }: Context, statement: Statement): Problem | undefined {
  const keyword = findKeyword(statement.kind);
  if (!keyword) return undefined;
  if (!suits(keyword, chip)) {
    return problemAt(
      statement.head,
      `${keyword.name} is for ${keyword.family} chips, and the ${chip.title} is not one.`,
    );
  }
  if (!('values' in statement)) return undefined;
  const { least, most = Infinity } = LIST_FORMS[statement.kind];
  const extra = statement.values[most];
  if (extra) return problemAt(extra, `This is one value too many. Write: ${usageOf(keyword)}`);
  if (statement.values.length >= least) return undefined;
  return problemAt(statement, `A value is missing. Write: ${usageOf(keyword)}`);
}

/** Runs statements in order until they end or pass a limit. */
export class Interpreter {
  /** A line with a fault has it in every round of a loop, and is tried once. */
  private readonly faulty = new Set<Statement>();
  private work = 0;
  private hasStopped = false;

  constructor(private readonly context: Context) {}

  run(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (this.hasStopped) return;
      if (!this.faulty.has(statement)) this.attempt(statement);
      this.work += (statement.kind === 'repeat' ? statement.head.end : statement.end) - statement.start;
      if (this.context.output.trace.isFull) this.stop(statement, `A file may send ${LIMITS.events} writes and waits.`);
      else if (this.context.problems.isFull) this.stop(statement, 'This file has too many faults.');
      else if (this.work > MOST_WORK) this.stop(statement, 'The loops of this file run for too long.');
    }
  }

  private attempt(statement: Statement): void {
    const { problems, output } = this.context;
    const [met, sent] = [problems.met, output.trace.length];
    const problem = misuse(this.context, statement);
    if (problem) problems.add(problem);
    else this.execute(statement);
    if (statement.kind !== 'repeat' && problems.met > met && output.trace.length === sent) this.faulty.add(statement);
  }

  private stop(statement: Statement, message: string): void {
    if (!this.hasStopped) this.context.problems.add(limitAt(statement.head, `${message} The rest was not run.`));
    this.hasStopped = true;
  }

  private repeat({ count, body, block }: RepeatStatement): void {
    const times = this.context.values.upTo(count, Number.MAX_SAFE_INTEGER, 'A count');
    // While a loop is half typed, what follows it runs once.
    const rounds = times !== undefined && block.isClosed && body.length > 0 ? times : 1;
    for (let round = 0; round < rounds && !this.hasStopped; round++) this.run(body);
  }

  private execute(statement: Statement): void {
    const { context } = this;
    if ('values' in statement) LIST_FORMS[statement.kind].send(context, statement);
    else if (statement.kind === 'named') sendNamed(context, statement);
    else if (statement.kind === 'wait') sendWait(context, statement);
    else if (statement.kind === 'ready') context.output.send(statement, undefined, EventKind.WaitReady);
    else if (statement.kind === 'read') sendReads(context, statement);
    else if (statement.kind === 'glyph') sendGlyph(context, statement);
    else if (statement.kind === 'const') context.values.define(statement);
    else if (statement.kind === 'repeat') this.repeat(statement);
  }
}
