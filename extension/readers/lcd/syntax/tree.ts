import type { Problem } from '../problems';

/** UTF-16 offsets into the file. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

export type TokenKind = 'name' | 'number' | 'string' | 'character' | 'symbol' | 'newline' | 'comment';

export interface Token extends Extent {
  readonly kind: TokenKind;
  /** With pasted lookalikes made plain, except between quotes and in comments. */
  readonly text: string;
}

/** One character or escape between quotes. */
export interface Letter extends Extent {
  /** A code point, or a ROM code where `isCode`. */
  readonly value: number;
  readonly isCode: boolean;
}

export type Literal = Extent & { readonly kind: 'number' | 'character'; readonly value: number };
export type Name = Extent & { readonly kind: 'name'; readonly text: string };
type Quoted = Extent & { readonly kind: 'string'; readonly letters: readonly Letter[] };
/** Parentheses are the operator `(`, and a conditional is `?`. */
export type Operation = Extent & {
  readonly kind: 'operation';
  readonly operator: string;
  readonly operands: readonly Expression[];
};
/** Reported only when evaluated, since a field's meaning need not be an expression. */
export type Invalid = Problem & { readonly kind: 'invalid' };
export type Expression = Literal | Name | Quoted | Operation | Invalid;

export interface Assignment extends Extent {
  readonly kind: 'assignment';
  /** Absent where the value stands alone, as in `contrast 40`. */
  readonly field: Token | undefined;
  readonly value: Expression;
  /** All of the value's text, which an invalid expression does not span. */
  readonly written: Extent;
  /** The value without its spaces, to compare with the field's meanings. */
  readonly spelling: string;
}

interface Line extends Extent {
  readonly head: Token;
}

export interface Block extends Extent {
  readonly isClosed: boolean;
}

export type ListKeyword = 'cmd' | 'data' | 'reg' | 'nibble' | 'i2c' | 'spi' | 'at' | 'text' | 'image' | 'reset';

export type ListStatement = Line & { readonly kind: ListKeyword; readonly values: readonly Expression[] };
export type SettingStatement = Line & { readonly kind: 'setting'; readonly value: Extent & { readonly text: string } };
export type NamedStatement = Line & { readonly kind: 'named'; readonly assignments: readonly Assignment[] };
export type ConstStatement = Line & { readonly kind: 'const'; readonly name: Token; readonly value: Expression };
export type WaitStatement = Line & { readonly kind: 'wait'; readonly amount: Expression; readonly unit: Token };
export type ReadStatement = Line & {
  readonly kind: 'read';
  readonly what: Token;
  readonly isData: boolean;
  readonly count: Expression | undefined;
};
export type GlyphStatement = Line & {
  readonly kind: 'glyph';
  readonly slot: Expression;
  readonly rows: readonly Expression[];
  readonly block: Block;
};
export type RepeatStatement = Line & {
  readonly kind: 'repeat';
  readonly count: Expression;
  readonly body: readonly Statement[];
  readonly block: Block;
};

export type Statement =
  | ListStatement
  | SettingStatement
  | NamedStatement
  | ConstStatement
  | WaitStatement
  | ReadStatement
  | GlyphStatement
  | RepeatStatement
  | (Line & { readonly kind: 'ready'; readonly what: Token });

export interface Script {
  readonly text: string;
  /** Without the comments. */
  readonly tokens: readonly Token[];
  readonly comments: readonly Token[];
  readonly statements: readonly Statement[];
  /** What the parser could not read. */
  readonly problems: readonly Problem[];
}

export const between = (first: Extent, last: Extent): Extent => ({ start: first.start, end: last.end });

export const touches = (extent: Extent, offset: number): boolean => extent.start <= offset && offset <= extent.end;

/** In source order, those inside blocks too. */
export const allStatements = (statements: readonly Statement[]): Statement[] =>
  statements.flatMap((statement) =>
    statement.kind === 'repeat' ? [statement, ...allStatements(statement.body)] : statement,
  );

export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case 'setting':
    case 'ready':
      return [];
    case 'named':
      return statement.assignments.map(({ value }) => value);
    case 'const':
      return [statement.value];
    case 'wait':
      return [statement.amount];
    case 'read':
    case 'repeat':
      return statement.count ? [statement.count] : [];
    case 'glyph':
      return [statement.slot, ...statement.rows];
    default:
      return statement.values;
  }
}

export const leavesOf = (expression: Expression): Expression[] =>
  expression.kind === 'operation' ? expression.operands.flatMap(leavesOf) : [expression];
