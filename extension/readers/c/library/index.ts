import { LIMITS } from '../../../core/limits';
import { memoised } from '../../../core/memo';
import { cached, groupBy } from '../cache';
import { Compiler, type Sources } from '../lower/compiler';
import { Products } from '../lower/products';
import type { Language } from '../parse/ambiguity';
import { standardise } from '../parse/dialect';
import { parseBody, parseDeclaration } from '../parse/parse';
import { type Piece, split } from '../parse/split';
import { constantNamed } from '../platform/constants';
import { isDevice, isIdle } from '../platform/roles';
import type { Target } from '../platform/targets';
import { BUILT_IN, lex } from '../preprocess/lexer';
import { Preprocessor } from '../preprocess/preprocessor';
import { closerOf, type Token } from '../preprocess/token';
import { type Body, bodyOf } from '../program/bodies';
import type { Code } from '../program/code';
import { libraryMacros } from '../program/predefined';
import { DataModel } from '../resolve/data-model';
import { declare } from '../resolve/declare';
import type { Routine } from '../resolve/routines';
import { type Constant, Scope } from '../resolve/scope';
import { HEADERS } from './headers';

interface Entry extends Piece {
  readonly name: string;
  readonly isType: boolean;
}

/** The index after `template <…>`, whose defaults may close two brackets at once. */
function afterHeader(tokens: readonly Token[]): number {
  let depth = 0;
  for (let at = 1; tokens[0]?.text === 'template' && at < tokens.length; at++) {
    const text = tokens[at]?.text;
    if (text === '(') at = closerOf(tokens, at);
    depth += text === '<' ? 1 : text === '>' || text === '>>' ? -text.length : 0;
    if (depth <= 0) return at + 1;
  }
  return 0;
}

/** What a declaration declares, found without parsing it. The library's own are plain enough for that. */
function entryOf(piece: Piece): Entry {
  const words = piece.tokens.slice(afterHeader(piece.tokens)).map(({ text }) => text);
  const [first = '', second = '', third] = words;
  if (/^(struct|class|enum)$/.test(first) || (first === 'using' && third === '='))
    return { ...piece, name: second, isType: true };
  if (first === 'typedef' || first === 'using')
    return { ...piece, name: words.at(-2) ?? '', isType: first === 'typedef' };
  const operator = words.indexOf('operator');
  if (operator >= 0) return { ...piece, name: `operator${words[operator + 1]}`, isType: false };
  let depth = 0;
  const end = words.findIndex((word) => {
    depth += word === '<' ? 1 : word === '>' || word === '>>' ? -word.length : 0;
    return depth === 0 && /^[(=[;{]$/.test(word);
  });
  const name = words[end - 1] === '>' ? words[words.indexOf('<') - 1] : words[end - 1];
  return { ...piece, name: name ?? '', isType: false };
}

export const modelOf = memoised(({ sizes }: Target) => new DataModel(sizes));

const keyOf = (namespace: string, name: string): string => `${namespace} ${name}`;

const indexOf = memoised((target: Target) => {
  const preprocessor = new Preprocessor(libraryMacros(target), { include: () => undefined, isWanted: () => false });
  preprocessor.add(lex(BUILT_IN, { text: HEADERS, encoding: 'utf8' }));
  const entries = split(standardise(preprocessor.output, false)).pieces.map(entryOf);
  return {
    pieces: groupBy(entries, ({ namespaces, name }) => keyOf(namespaces.at(-1)?.name ?? '', name)),
    types: groupBy(
      entries.filter(({ isType }) => isType),
      ({ namespaces }) => namespaces.length > 0,
    ),
  };
});

const typeNamesOf = memoised((target: Target) => {
  const { types } = indexOf(target);
  return [false, true].map((isQualified) => new Set(types.get(isQualified)?.map(({ name }) => name)));
});

/** A library keeps alive the programs that have used it, so it is made anew after they have had so much text. */
const TEXT_IN_A_LIFE = 400_000;

const libraries = new Map<Target, Library>();

/** The C and C++ libraries and the Arduino core, for one target. A name is declared when it is first looked up. */
export class Library implements Sources {
  readonly products = new Products();
  readonly model: DataModel;
  readonly isDevice = isDevice;
  readonly isIdle = isIdle;
  private readonly compiler = new Compiler(this, this.products);
  private readonly scopes = new Map<string, Scope>();
  private readonly units = new Set([BUILT_IN]);
  private readonly language: Language = { isC: false, isType: (name) => this.isType(name, false, true) };
  private readonly bodies = new Map<readonly Token[], Body>();
  private textRead = 0;

  /** The one that the last program used, with all that has been lowered of it, unless that has had its time. */
  static of(target: Target): Library {
    if (libraries.get(target)?.isSpent) libraries.delete(target);
    return cached(libraries, target, () => new Library(target));
  }

  private constructor(private readonly target: Target) {
    this.model = modelOf(target);
    const root = this.open('', undefined);
    const std = this.open('std', root);
    for (const name of ['chrono', 'placeholders']) std.add(name, { kind: 'namespace', scope: this.open(name, root) });
  }

  private get isSpent(): boolean {
    return (
      this.products.isCut || this.textRead > TEXT_IN_A_LIFE || this.compiler.budget.steps > LIMITS.compilerSteps / 100
    );
  }

  noteText(length: number): void {
    this.textRead += length;
  }

  seek(): boolean {
    return false;
  }

  constantNamed(name: string): Constant | undefined {
    return constantNamed(name, this.model);
  }

  bodyOf(routine: Routine): Body | undefined {
    return bodyOf(routine, this.bodies, (code, names) => ({
      syntax: parseBody(code.tokens, names, this.language).syntax,
      code,
    }));
  }

  library(namespace: string): Scope | undefined {
    return this.scopes.get(namespace);
  }

  /** Those of `std`, and the parameters of templates, count only within the library. */
  isType(name: string, isC: boolean, isWithin = false): boolean {
    // By convention a name that ends in `_t` or `TypeDef` is a type, even where its header is missing.
    if (/\w(_t|TypeDef)$/.test(name) || this.model.named(name) !== undefined) return true;
    if (isC) return false;
    const [plain, qualified] = typeNamesOf(this.target);
    return plain?.has(name) || (isWithin && (qualified?.has(name) || /^[A-Z]\w?$/.test(name)));
  }

  private declare(code: Code, scope: Scope): void {
    for (const declaration of parseDeclaration(code.tokens, this.language).syntax)
      declare(declaration, { world: this.compiler, scope, code });
  }

  private open(namespace: string, root: Scope | undefined): Scope {
    const scope = root ? root.opened(namespace) : new Scope('namespace', undefined);
    const supplied = new Set<string>();
    scope.supply = (name) => {
      if (supplied.has(name)) return;
      supplied.add(name);
      for (const { tokens } of indexOf(this.target).pieces.get(keyOf(namespace, name)) ?? [])
        this.declare({ tokens, unit: BUILT_IN, units: this.units }, scope);
      // `std` has the functions of C too.
      root?.supply?.(name);
      const isOverloaded = scope.names.get(name)?.every(({ kind }) => kind === 'routine') ?? true;
      const ofC = namespace === 'std' && isOverloaded ? root?.names.get(name) : undefined;
      for (const entity of ofC ?? []) if (!(entity.kind === 'routine' && entity.template)) scope.add(name, entity);
    };
    this.scopes.set(namespace, scope);
    return scope;
  }
}
