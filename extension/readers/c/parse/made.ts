import type { FunctionSyntax, TypeSyntax, VariableSyntax } from './syntax';

// Declarations that stand in no source, such as a class's implicit members and a lambda's captures.

const NOWHERE = { first: 0, last: 0, nameAt: 0, qualifiers: [], isStatic: false };

export const madeVariable = (name: string, type: TypeSyntax): VariableSyntax => ({
  kind: 'variable',
  ...NOWHERE,
  name,
  type,
  initial: undefined,
  bits: undefined,
  isExtern: false,
  isVolatile: false,
  isPack: false,
});

export const madeFunction = (name: string, returns: TypeSyntax, parameters: VariableSyntax[]): FunctionSyntax => ({
  kind: 'function',
  ...NOWHERE,
  name,
  returns,
  parameters,
  isVariadic: false,
  isConst: false,
  isVirtual: false,
  isExplicit: false,
  isFriend: false,
  isConstexpr: true,
  provided: undefined,
  initialisers: [],
  body: undefined,
});
