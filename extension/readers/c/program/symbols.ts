import { cached } from '../cache';
import type { Declaration, TypeSyntax, VariableSyntax } from '../parse/syntax';
import type { Code, Enumerator, Global, NamedType, Routine } from './code';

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
  private readonly local = new Map<Code, Set<Declaration>>();

  declare(declaration: Declaration, code: Code, parameters?: readonly VariableSyntax[]): void {
    if (declaration.kind === 'template') {
      for (const inner of declaration.of) this.declare(inner, code, declaration.parameters);
    } else if (declaration.kind === 'type') {
      const { name, type } = declaration;
      if (name === '') this.declareType(type, code, parameters);
      else if (!this.types.has(name)) this.types.set(name, { syntax: type, code });
    } else {
      const { name, qualifier } = declaration;
      const own = qualifier ? { ...code, owner: qualifier } : code;
      if (declaration.kind === 'function') add(this.routines, name, { syntax: declaration, code: own });
      else add(this.variables, name, { syntax: declaration, code: own });
    }
  }

  /** Types and prototypes inside a function count as global from when it first runs. */
  declareLocal(declaration: Declaration, code: Code): void {
    const seen = cached(this.local, code, () => new Set<Declaration>());
    if (!seen.has(declaration)) this.declare(declaration, code);
    seen.add(declaration);
  }

  private declareType(syntax: TypeSyntax, code: Code, parameters?: readonly VariableSyntax[]): void {
    if (syntax.kind === 'enum') {
      const own = { ...code, owner: code.owner || syntax.name };
      for (const [index, { name }] of syntax.members.entries())
        add(this.enumerators, name, { syntax, code: own, index });
      if (syntax.name && !this.types.has(syntax.name)) this.types.set(syntax.name, { syntax, code });
    } else if (syntax.kind === 'record') {
      const own = syntax.name ? { ...code, owner: syntax.name } : code;
      if (syntax.name && !this.records.has(syntax.name)) {
        this.records.set(syntax.name, { syntax, code, ...(parameters && { parameters }) });
      }
      for (const member of syntax.members) {
        if (member.kind !== 'variable' || member.isStatic) this.declare(member, own);
      }
    }
  }
}
