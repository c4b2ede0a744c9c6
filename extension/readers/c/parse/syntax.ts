/**
 * The syntax that the evaluator walks. Positions index the tokens of one declaration or function body, and literals
 * are read from those tokens, so a tree outlives edits elsewhere and edits to its own numbers and strings.
 */
export interface Node {
  readonly first: number;
  readonly last: number;
}

export const NO_SLOT = -1;

export interface Name extends Node {
  readonly kind: 'name';
  readonly name: string;
  /** The class or namespace before the last `::`, which is empty for the global one. */
  readonly qualifier: string | undefined;
  /** The local variable that it names, or `NO_SLOT`. */
  readonly slot: number;
  /** The qualifier where it has template arguments, and the name's own. */
  readonly scope?: TypeSyntax | undefined;
  readonly given?: readonly Expression[] | undefined;
}

export interface Item {
  readonly designators: readonly (string | Expression)[];
  /** The last index of GNU's `[first ... last]`. */
  readonly through?: Expression | undefined;
  readonly value: Expression;
}

type Shaped<Kind extends string, Parts = unknown> = Node & { readonly kind: Kind } & Readonly<Parts>;

/** `(name)(x)` is a cast where nothing of that name can be called. */
export type CallSyntax = Shaped<'call', { callee: Expression; values: readonly Expression[]; mayBeCast: boolean }>;
export type ListSyntax = Shaped<'list', { items: readonly Item[] }>;
export type BinarySyntax = Shaped<'binary', { operator: string; left: Expression; right: Expression }>;
/** The operator is empty for `=`, and `|` for `|=`. */
export type AssignSyntax = Shaped<'assign', { operator: string; target: Expression; value: Expression }>;
export type StepSyntax = Shaped<'step', { operator: string; isPrefix: boolean; target: Expression }>;
export type MemberSyntax = Shaped<'member', { object: Expression } & Pick<Name, 'name' | 'qualifier' | 'given'>>;
export type ChoiceSyntax = Shaped<'choice', { condition: Expression; yes: Expression; no: Expression }>;
/** `pattern...`, or with an operator the fold `(pattern + ...)` or `sizeof...(pattern)`. */
export type PackSyntax = Shaped<'pack', { pattern: Expression; operator: string }>;
export type NewSyntax = Shaped<'new', { type: TypeSyntax; initial: Expression | undefined }>;

export type Expression =
  | Name
  | CallSyntax
  | ListSyntax
  | BinarySyntax
  | AssignSyntax
  | StepSyntax
  | MemberSyntax
  | ChoiceSyntax
  | NewSyntax
  | PackSyntax
  | Shaped<'literal'>
  | Shaped<'string'>
  | Shaped<'this'>
  | Shaped<'unreadable'>
  | Shaped<'unary', { operator: string; operand: Expression }>
  | Shaped<'dereference', { operand: Expression }>
  | Shaped<'address', { operand: Expression }>
  | Shaped<'index', { array: Expression; index: Expression }>
  | Shaped<'cast', { type: TypeSyntax; operand: Expression }>
  | Shaped<'sizeof', { type: TypeSyntax }>
  /** A template's argument. */
  | Shaped<'type', { type: TypeSyntax }>
  | Shaped<'lambda', { definition: FunctionSyntax }>
  | Shaped<'statements', { body: Statement }>;

export interface RecordSyntax {
  readonly kind: 'record';
  readonly name: string;
  readonly isUnion: boolean;
  readonly bases: readonly TypeSyntax[];
  readonly members: readonly Declaration[];
}

export interface EnumSyntax {
  readonly kind: 'enum';
  readonly name: string;
  readonly base: TypeSyntax | undefined;
  readonly members: readonly (Node & { readonly name: string; readonly value: Expression | undefined })[];
}

export type TypeSyntax =
  | RecordSyntax
  | EnumSyntax
  | {
      readonly kind: 'named';
      readonly name: string;
      readonly qualifier?: string | undefined;
      readonly given: readonly Expression[];
    }
  | { readonly kind: 'pointer' | 'reference'; readonly to: TypeSyntax }
  /** `std::array` and its like are whole, where a C array is passed as a pointer. */
  | {
      readonly kind: 'array';
      readonly of: TypeSyntax;
      readonly length: Expression | undefined;
      readonly isWhole?: true;
    }
  | { readonly kind: 'typeof'; readonly operand: Expression };

/** The type of a template's parameter that is itself a type. */
export const TYPENAME: TypeSyntax = { kind: 'named', name: 'typename', given: [] };

export interface VariableSyntax extends Node {
  readonly kind: 'variable';
  readonly name: string;
  readonly nameAt: number;
  readonly qualifier: string | undefined;
  readonly slot: number;
  readonly type: TypeSyntax;
  /** A constructor's arguments are a list. For a parameter, this is its default. */
  readonly initial: Expression | undefined;
  readonly bits: Expression | undefined;
  readonly isStatic: boolean;
  readonly isExtern: boolean;
  readonly isVolatile: boolean;
  /** A parameter that takes all the arguments that are left. */
  readonly isPack: boolean;
  /** The slots of the names in `auto [a, b]`. */
  readonly parts?: readonly number[] | undefined;
  /** Those of a variable template. */
  readonly template?: readonly VariableSyntax[];
}

export interface FunctionSyntax extends Node {
  readonly kind: 'function';
  readonly name: string;
  readonly nameAt: number;
  readonly qualifier: string | undefined;
  readonly returns: TypeSyntax;
  readonly parameters: readonly VariableSyntax[];
  readonly isVariadic: boolean;
  readonly isStatic: boolean;
  readonly isVirtual: boolean;
  /** Those of a function template. */
  readonly template?: readonly VariableSyntax[];
  readonly initialisers: readonly { readonly name: string; readonly value: Expression }[];
  /** Undefined for a prototype. Outside functions it is one `body` token, parsed when it is first called. */
  readonly body: Statement | undefined;
}

export type Declaration =
  | VariableSyntax
  | FunctionSyntax
  /** A typedef, or with an empty name a type that is only being defined. */
  | { readonly kind: 'type'; readonly name: string; readonly type: TypeSyntax }
  | { readonly kind: 'template'; readonly parameters: readonly VariableSyntax[]; readonly of: readonly Declaration[] };

export type BlockSyntax = Shaped<'block', { statements: readonly Statement[] }>;
export type IfSyntax = Shaped<'if', { condition: Expression; yes: Statement; no: Statement | undefined }>;
export type SwitchSyntax = Shaped<'switch', { subject: Expression; body: BlockSyntax }>;
export type EachSyntax = Shaped<'each', { variable: VariableSyntax; range: Expression; body: Statement }>;
export type LoopSyntax = Shaped<
  'loop',
  { condition: Expression | undefined; update: Expression | undefined; body: Statement; testsFirst: boolean }
>;

export type Statement =
  | BlockSyntax
  | IfSyntax
  | SwitchSyntax
  | EachSyntax
  | LoopSyntax
  | Shaped<'expression', { value: Expression }>
  | Shaped<'declare', { declarations: readonly Declaration[] }>
  | Shaped<'return', { value: Expression | undefined }>
  | Shaped<'break'>
  | Shaped<'continue'>
  | Shaped<'goto', { label: string }>
  | Shaped<'label', { label: string }>
  /** Neither bound for `default`. */
  | Shaped<'case', { low: Expression | undefined; high: Expression | undefined }>;
