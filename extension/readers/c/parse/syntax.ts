/**
 * The syntax that is lowered. Positions index the tokens of one declaration or function body, and literals are read
 * from those tokens, so a tree outlives edits elsewhere and edits to its own numbers and strings.
 */
export interface Node {
  readonly first: number;
  readonly last: number;
}

/** One part of `a::b<1>::c`. A path that begins with `::` has an empty name first. */
export interface Segment {
  readonly name: string;
  /** Its template arguments. */
  readonly given?: readonly Expression[] | undefined;
  /** It is `decltype` of this. */
  readonly typeOf?: Expression;
}

export interface Path extends Segment {
  readonly qualifiers: readonly Segment[];
}

export interface Item {
  readonly designators: readonly (string | Expression)[];
  /** The last index of GNU's `[first ... last]`. */
  readonly through?: Expression | undefined;
  readonly value: Expression;
}

export interface Capture {
  readonly name: string;
  readonly isReference: boolean;
  readonly initial: Expression | undefined;
}

type Shaped<Kind extends string, Parts = unknown> = Node & { readonly kind: Kind } & Readonly<Parts>;

export type Name = Shaped<'name', Path>;
/** `(name)(x)` is a cast where nothing of that name can be called. */
export type CallSyntax = Shaped<'call', { callee: Expression; values: readonly Expression[]; mayBeCast: boolean }>;
/** In braces, or a constructor's arguments in parentheses. */
export type ListSyntax = Shaped<'list', { items: readonly Item[]; isBraced: boolean }>;
export type BinarySyntax = Shaped<'binary', { operator: string; left: Expression; right: Expression }>;
export type UnarySyntax = Shaped<'unary', { operator: string; operand: Expression }>;
/** The operator is empty for `=`, and `|` for `|=`. */
export type AssignSyntax = Shaped<'assign', { operator: string; target: Expression; value: Expression }>;
export type StepSyntax = Shaped<'step', { operator: string; isPrefix: boolean; target: Expression }>;
export type MemberSyntax = Shaped<'member', { object: Expression; isArrow: boolean } & Path>;
export type IndexSyntax = Shaped<'index', { array: Expression; index: Expression }>;
export type ChoiceSyntax = Shaped<'choice', { condition: Expression; yes: Expression; no: Expression }>;
/** `how` is the word before `_cast`, and empty for a cast in the manner of C. */
export type CastSyntax = Shaped<'cast', { type: TypeSyntax; operand: Expression; how: string }>;
/** `pattern...`, or with an operator the fold `(pattern + ...)` or `sizeof...(pattern)`. */
export type PackSyntax = Shaped<
  'pack',
  { pattern: Expression; operator: string; isFromLeft?: boolean; seed?: Expression | undefined }
>;
export type NewSyntax = Shaped<
  'new',
  {
    type: TypeSyntax;
    length: Expression | undefined;
    initial: ListSyntax | undefined;
    placement: readonly Expression[];
  }
>;
export type DeleteSyntax = Shaped<'delete', { operand: Expression; isArray: boolean }>;
/** `byDefault` is `=`, `&` or empty. */
export type LambdaSyntax = Shaped<
  'lambda',
  { definition: FunctionSyntax; captures: readonly Capture[]; byDefault: string }
>;
/** C's `_Generic`. */
export type GenericSyntax = Shaped<
  'generic',
  { subject: Expression; choices: readonly { readonly type: TypeSyntax | undefined; readonly value: Expression }[] }
>;

export type Expression =
  | Name
  | CallSyntax
  | ListSyntax
  | BinarySyntax
  | UnarySyntax
  | AssignSyntax
  | StepSyntax
  | MemberSyntax
  | IndexSyntax
  | ChoiceSyntax
  | CastSyntax
  | NewSyntax
  | DeleteSyntax
  | PackSyntax
  | LambdaSyntax
  | GenericSyntax
  | Shaped<'literal'>
  | Shaped<'string'>
  | Shaped<'this'>
  | Shaped<'unreadable'>
  /** GNU's `&&label`. */
  | Shaped<'label address', { label: string }>
  | Shaped<'dereference', { operand: Expression }>
  | Shaped<'address', { operand: Expression }>
  | Shaped<'sizeof' | 'alignof', { type: TypeSyntax }>
  /** A template's argument. */
  | Shaped<'type', { type: TypeSyntax }>
  | Shaped<'statements', { body: Statement }>;

export interface BaseSyntax {
  readonly type: TypeSyntax;
  readonly isVirtual: boolean;
  readonly isPack: boolean;
}

/** `given` are the arguments that a specialisation is for. */
export interface RecordSyntax extends Path {
  readonly kind: 'record';
  readonly isUnion: boolean;
  readonly bases: readonly BaseSyntax[];
  readonly members: readonly Declaration[];
}

export interface EnumSyntax {
  readonly kind: 'enum';
  readonly name: string;
  readonly isScoped: boolean;
  readonly isPacked: boolean;
  readonly base: TypeSyntax | undefined;
  readonly members: readonly (Node & { readonly name: string; readonly value: Expression | undefined })[];
}

/** A tagged one is spelt with `struct`, `union`, `class` or `enum`. */
export type NamedSyntax = Shaped<'named', Path & { isTagged?: boolean }>;

export interface SignatureSyntax {
  readonly returns: TypeSyntax;
  readonly parameters: readonly VariableSyntax[];
  readonly isVariadic: boolean;
  readonly isConst: boolean;
  /** The `&` or `&&` after a method's parameters. */
  readonly objectReference?: string | undefined;
}

export type TypeSyntax =
  | RecordSyntax
  | EnumSyntax
  | NamedSyntax
  | { readonly kind: 'const'; readonly to: TypeSyntax }
  | { readonly kind: 'pointer'; readonly to: TypeSyntax }
  | { readonly kind: 'member pointer'; readonly to: TypeSyntax; readonly owner: NamedSyntax }
  | { readonly kind: 'reference'; readonly to: TypeSyntax; readonly isRvalue: boolean }
  | { readonly kind: 'array'; readonly to: TypeSyntax; readonly length: Expression | undefined }
  | ({ readonly kind: 'function' } & SignatureSyntax)
  | { readonly kind: 'typeof'; readonly operand: Expression };

export const namedType = (name: string): NamedSyntax => ({ kind: 'named', first: 0, last: 0, name, qualifiers: [] });

/** The type of a template's parameter that is itself a type or a template. */
export const TYPENAME = namedType('typename');

/** The name of every conversion operator. */
export const CONVERSION = 'operator';

export interface VariableSyntax extends Node, Path {
  readonly kind: 'variable';
  readonly nameAt: number;
  readonly type: TypeSyntax;
  /** A constructor's arguments are a list. For a parameter, this is its default. */
  readonly initial: Expression | undefined;
  readonly bits: Expression | undefined;
  readonly isStatic: boolean;
  readonly isExtern: boolean;
  readonly isVolatile: boolean;
  /** A parameter that takes all the arguments that are left. */
  readonly isPack: boolean;
  /** The names in `auto [a, b]`. */
  readonly parts?: readonly string[] | undefined;
}

export interface MemberInitialiser {
  readonly member: NamedSyntax;
  readonly value: ListSyntax;
  readonly isPack: boolean;
}

export interface FunctionSyntax extends Node, Path, SignatureSyntax {
  readonly kind: 'function';
  readonly nameAt: number;
  readonly isStatic: boolean;
  readonly isVirtual: boolean;
  readonly isExplicit: boolean;
  readonly isFriend: boolean;
  readonly isConstexpr: boolean;
  /** What stands after its `=`. */
  readonly provided: 'default' | 'delete' | undefined;
  readonly initialisers: readonly MemberInitialiser[];
  /** Undefined for a prototype. Outside functions it is one `body` token, parsed when it is first called. */
  readonly body: Statement | undefined;
  /** What `Lcd lcd(rs, en);` declares where `rs` turns out to be no type. */
  readonly orVariable?: VariableSyntax | undefined;
}

export interface TemplateSyntax {
  readonly kind: 'template';
  readonly parameters: readonly VariableSyntax[];
  readonly of: readonly Declaration[];
}

export type Declaration =
  | VariableSyntax
  | FunctionSyntax
  | TemplateSyntax
  /** A typedef, or with an empty name a type that is only being defined. */
  | { readonly kind: 'type'; readonly name: string; readonly type: TypeSyntax }
  | { readonly kind: 'using'; readonly path: Path; readonly isNamespace: boolean; readonly isPack: boolean }
  | { readonly kind: 'namespace alias'; readonly name: string; readonly path: Path };

export type BlockSyntax = Shaped<'block', { statements: readonly Statement[] }>;
export type IfSyntax = Shaped<
  'if',
  { condition: Expression; yes: Statement; no: Statement | undefined; isConstant: boolean }
>;
export type SwitchSyntax = Shaped<'switch', { subject: Expression; body: BlockSyntax }>;
export type EachSyntax = Shaped<'each', { variable: VariableSyntax; range: Expression; body: Statement }>;
export type LoopSyntax = Shaped<
  'loop',
  { condition: Expression | undefined; update: Expression | undefined; body: Statement; testsFirst: boolean }
>;

/** Neither bound for `default`. */
export type CaseSyntax = Shaped<'case', { low: Expression | undefined; high: Expression | undefined }>;

export type Statement =
  | BlockSyntax
  | IfSyntax
  | SwitchSyntax
  | EachSyntax
  | LoopSyntax
  | Shaped<'expression', { value: Expression }>
  | Shaped<'declare', { declarations: readonly Declaration[] }>
  | Shaped<'return', { value: Expression | undefined }>
  | Shaped<'throw'>
  | Shaped<'break'>
  | Shaped<'continue'>
  | Shaped<'goto', { label: string }>
  | Shaped<'computed goto', { target: Expression }>
  | Shaped<'label', { label: string }>
  | CaseSyntax;
