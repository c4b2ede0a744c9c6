import { memoised } from '../../../core/memo';
import { groupBy } from '../cache';
import { standardise } from '../parse/dialect';
import { type Piece, split } from '../parse/split';
import type { Target } from '../platform/targets';
import { BUILT_IN, lex } from '../preprocess/lexer';
import { Preprocessor } from '../preprocess/preprocessor';
import { closerOf, type Token } from '../preprocess/token';
import type { Code } from '../program/code';
import { libraryMacros } from '../program/predefined';
import { Scope } from '../resolve/scope';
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

/** The C and C++ libraries and the Arduino core, for one program. A name is declared when it is first looked up. */
export class Library {
  private readonly scopes = new Map<string, Scope>();
  private readonly units = new Set([BUILT_IN]);

  constructor(
    private readonly target: Target,
    private readonly declare: (code: Code, scope: Scope) => void,
  ) {
    const root = this.open('', undefined);
    const std = this.open('std', root);
    std.add('chrono', { kind: 'namespace', scope: this.open('chrono', root) });
  }

  scopeNamed(namespace: string): Scope | undefined {
    return this.scopes.get(namespace);
  }

  /** Those of `std` count only for code that can see them. */
  isType(name: string, seesStd: boolean): boolean {
    const [plain, qualified] = typeNamesOf(this.target);
    return plain?.has(name) === true || (seesStd && qualified?.has(name) === true);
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
