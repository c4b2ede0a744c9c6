import { LIMITS } from '../../../core/limits';
import { limitAt, Problems, problemAt } from '../problems';
import { parseList, parseValue, unexpected } from './expressions';
import { MOST_TOKENS, tokenize } from './lexer';
import { parseLine } from './lines';
import { type Block, between, type Expression, type Script, type Statement, type Token } from './tree';

const endsLine = ({ kind, text }: Token) => kind === 'newline' || (kind === 'symbol' && (text === '{' || text === '}'));

/** Splits the tokens into lines and blocks. A line that cannot be read is reported and left out. */
class BlockParser {
  readonly problems = new Problems();
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly tokens: readonly Token[],
  ) {}

  statements(depth: number): Statement[] {
    const statements: Statement[] = [];
    for (let head = this.peek(); head && !(head.text === '}' && depth > 0); head = this.peek()) {
      this.at++;
      const statement = endsLine(head) ? this.problems.add(unexpected(head)) : this.statement(head, depth);
      if (statement) statements.push(statement);
    }
    return statements;
  }

  /** The next token that is no line end. */
  private peek(): Token | undefined {
    while (this.tokens[this.at]?.kind === 'newline') this.at++;
    return this.tokens[this.at];
  }

  private restOfLine(): Token[] {
    const start = this.at;
    for (let token = this.tokens[start]; token && !endsLine(token); token = this.tokens[this.at]) this.at++;
    return this.tokens.slice(start, this.at);
  }

  private statement(head: Token, depth: number): Statement | undefined {
    const rest = this.restOfLine();
    const word = head.text.toLowerCase();
    if (word !== 'repeat' && word !== 'glyph') {
      const line = parseLine(this.text, head, rest);
      return 'head' in line ? line : this.problems.add(line);
    }
    const value = parseValue(rest, head, word === 'glyph' ? 'glyph takes a slot, 0 to 7.' : 'repeat takes a count.');
    const open = this.peek();
    if (open?.text !== '{') {
      return this.problems.add(problemAt(between(head, rest.at(-1) ?? head), `${word} needs a block in { and }.`));
    }
    this.at++;
    if (word === 'glyph') {
      const rows = this.rows();
      const block = this.close(open, rows.at(-1)?.end);
      return { kind: 'glyph', head, slot: value, rows, block, ...between(head, block) };
    }
    if (depth >= LIMITS.nesting) {
      this.at = this.tokens.length;
      return this.problems.add(limitAt(head, `Blocks may nest ${LIMITS.nesting} deep. The rest was not read.`));
    }
    const body = this.statements(depth + 1);
    const block = this.close(open, body.at(-1)?.end);
    return { kind: 'repeat', head, count: value, body, block, ...between(head, block) };
  }

  /** A line that starts with a name is no row, so an unclosed glyph does not swallow the statements after it. */
  private rows(): Expression[] {
    const lines = [parseList(this.restOfLine())];
    for (let next = this.peek(); next && next.kind !== 'name' && !endsLine(next); next = this.peek()) {
      lines.push(parseList(this.restOfLine()));
    }
    return lines.flat();
  }

  private close(open: Token, contentEnd = open.end): Block {
    const close = this.peek();
    if (close?.text === '}') {
      this.at++;
      return { ...between(open, close), isClosed: true };
    }
    this.problems.add(problemAt(open, 'This { is never closed.'));
    return { start: open.start, end: contentEnd, isClosed: false };
  }
}

/** Never fails: what cannot be read is in `problems`, or is an `invalid` expression. */
export function parse(text: string): Script {
  const { tokens, comments, cutAt } = tokenize(text);
  const parser = new BlockParser(text, tokens);
  const statements = parser.statements(0);
  if (cutAt)
    parser.problems.add(limitAt(cutAt, `A file may hold ${MOST_TOKENS} words and signs. The rest was not read.`));
  return { text, tokens, comments, statements, problems: parser.problems.all };
}
