import { cached } from '../cache';
import type { Declaration, TypeSyntax, VariableSyntax } from '../parse/syntax';
import type { Code, Enumerator, Global, NamedType, Routine } from './code';

const MOST_HOMONYMS = 50;

const add = <Item>(table: Map<string, Item[]>, name: string, item: Item): void => {
  cached(table, name, (): Item[] => []).push(item);
};

/** What has been declared, by its plain name. Classes and namespaces are told apart by each symbol's owner. */
export class Symbols {
  readonly routines = new Map<string, Routine[]>();
  readonly variables = new Map<string, Global[]>();
  readonly enumerators = new Map<string, Enumerator[]>();
  readonly types = new Map<string, NamedType>();
  /** Structs, unions and classes, whose tags may also be the names of typedefs. */
  readonly records = new Map<string, NamedType>();
  /** All the types of each name that more than one has, in different classes, functions or files. */
  readonly homonyms = new Map<string, NamedType[]>();
  private readonly local = new Map<Code['tokens'], Set<Declaration>>();

  declare(declaration: Declaration, code: Code, parameters?: readonly VariableSyntax[]): void {
    if (declaration.kind === 'template') {
      for (const inner of declaration.of) this.declare(inner, code, declaration.parameters);
    } else if (declaration.kind === 'type') {
      const { name, type } = declaration;
      if (name === '') this.declareType(type, code, parameters);
      else this.name(this.types, name, { syntax: type, code, parameters });
    } else {
      const { name, qualifier } = declaration;
      const own = qualifier ? { ...code, owner: qualifier } : code;
      if (declaration.kind === 'function') add(this.routines, name, { syntax: declaration, code: own });
      else add(this.variables, name, { syntax: declaration, code: own });
    }
  }

  /** Types and prototypes inside a function count as global from when it first runs. */
  declareLocal(declaration: Declaration, code: Code): void {
    const seen = cached(this.local, code.tokens, () => new Set<Declaration>());
    if (!seen.has(declaration)) this.declare(declaration, code);
    seen.add(declaration);
  }

  /** A header's types come again with each source file that includes it. */
  private name(table: Map<string, NamedType>, name: string, type: NamedType): void {
    const first = cached(table, name, () => type);
    const all = this.homonyms.get(name) ?? [first];
    const [start] = type.code.tokens;
    const isRepeated = all.some(
      ({ code: { tokens } }) => tokens[0]?.file === start?.file && tokens[0]?.start === start?.start,
    );
    if (!isRepeated && all.length < MOST_HOMONYMS) this.homonyms.set(name, [...all, type]);
  }

  private declareType(syntax: TypeSyntax, code: Code, parameters?: readonly VariableSyntax[]): void {
    if (syntax.kind === 'enum') {
      const own = { ...code, owner: code.owner || syntax.name };
      for (const [index, { name }] of syntax.members.entries())
        add(this.enumerators, name, { syntax, code: own, index });
      if (syntax.name) this.name(this.types, syntax.name, { syntax, code });
    } else if (syntax.kind === 'record') {
      const own = syntax.name ? { ...code, owner: syntax.name } : code;
      if (syntax.name) this.name(this.records, syntax.name, { syntax, code, parameters });
      for (const member of syntax.members) {
        if (member.kind !== 'variable' || member.isStatic) this.declare(member, own);
      }
    }
  }
}
