import { memoised } from '../../../core/memo';
import { type AnalysisRequest, languageOf } from '../../analyse';
import type { Span } from '../../reading';
import { numberIn } from '../../spelling';
import { extensionOf, folderOf, type SourceFile } from '../../workspace';
import { isInside } from '../text';
import { type Definition, definitionsIn, soleLiteralOf } from './definitions';
import { type Sum, sumsAround } from './sums';
import { indexAt, nestingOf, spanOf, type Token, tokensOf } from './tokens';

interface Outline {
  readonly tokens: readonly Token[];
  readonly definitions: readonly Definition[];
}

const outlines = memoised((_: SourceFile) => new Map<string, Outline>());

const TYPE_OR_BIT = /^(\w+_t|byte|char|int|unsigned|static_cast|_BV|BIT|bit)$/;

/** Files whose names other files see: headers, and the tabs of a sketch. */
const isShared = (file: string): boolean => /^(h|hh|hpp|hxx|inc|ino|pde)$/.test(extensionOf(file));

/** A program as it is written, whether or not it runs: its tokens, its definitions and their uses. */
export class Sources {
  constructor(
    readonly request: AnalysisRequest,
    private readonly files: readonly string[],
  ) {}

  tokensIn({ file, start, end }: Span): readonly Token[] {
    const { tokens } = this.outlineOf(file);
    return tokens.slice(indexAt(tokens, start), indexAt(tokens, end)).filter(({ kind }) => kind !== 'break');
  }

  allTokensOf(file: string): readonly Token[] {
    return this.outlineOf(file).tokens;
  }

  /** The text of the token so many places after this one. */
  neighbourOf(token: Span, offset: number): string {
    const { tokens } = this.outlineOf(token.file);
    return tokens[indexAt(tokens, token.start) + offset]?.text ?? '';
  }

  sumsAround(token: Span): Sum[] {
    return sumsAround(this.outlineOf(token.file).tokens, token);
  }

  get constants(): Definition[] {
    return this.files.flatMap((file) => this.outlineOf(file).definitions.filter(({ isConstant }) => isConstant));
  }

  /** What a name means where it stands. More than one where they are in the branches of an `#if`. */
  constantsNamed(use: Token): Definition[] {
    return this.constants.filter(
      ({ name, scope }) => this.isSameName(name.text, use.text) && (!scope || this.blockAt(scope).includes(use)),
    );
  }

  /** The value of a literal, or of a constant that is one. */
  numberAt(token: Token | undefined): number | undefined {
    const [constant, another] = token?.kind === 'name' ? this.constantsNamed(token) : [];
    const literal = constant && !another ? soleLiteralOf(constant) : token;
    return literal?.kind === 'literal' ? numberIn(literal.text) : undefined;
  }

  /** Whether an expression is made of constants alone, so that leaving it out disconnects no variable. */
  isFixed(tokens: readonly Token[]): boolean {
    return tokens.every(
      (token) =>
        token.kind !== 'name' ||
        TYPE_OR_BIT.test(token.text) ||
        this.neighbourOf(token, 1) === '::' ||
        this.constantsNamed(token).length > 0,
    );
  }

  /** The definitions whose values hold a span, the innermost first. */
  ownersOf(span: Span): Definition[] {
    const { definitions } = this.outlineOf(span.file);
    return definitions.filter(({ body }) => body.length > 0 && isInside(span, spanOf(body))).reverse();
  }

  /** Where code takes a constant's value, in the files that were read and in their neighbours. */
  usesOf({ name, scope }: Definition): Token[] {
    const mentions = (tokens: readonly Token[]) =>
      tokens.filter(({ kind, text }) => kind === 'name' && this.isSameName(text, name.text));
    if (scope) return mentions(this.blockAt(scope)).filter((token) => token !== name);
    const others = isShared(name.file) ? this.neighbours(name.text) : [];
    return [...new Set([...this.files, ...others])].flatMap((file) => {
      const { tokens, definitions } = this.outlineOf(file);
      const own = definitions.filter((each) => each.isConstant && !each.scope).map((each) => each.name);
      const found = mentions(tokens);
      // A file that defines the name for itself means its own.
      if (file !== name.file && !isShared(file) && found.some((token) => own.includes(token))) return [];
      return found.filter((token) => !own.includes(token) && !this.isInCondition(token));
    });
  }

  private isSameName(a: string, b: string): boolean {
    return this.request.language === 'c' ? a === b : a.toLowerCase() === b.toLowerCase();
  }

  /** In a directive such as `#ifndef`, which sends nothing. */
  private isInCondition(token: Token): boolean {
    const { tokens } = this.outlineOf(token.file);
    let at = indexAt(tokens, token.start);
    while (at > 0 && tokens[at]?.kind !== 'break') at--;
    return tokens[at + 1]?.text === '#' && tokens[at + 2]?.text !== 'define';
  }

  private blockAt(opener: Token): Token[] {
    const { tokens } = this.outlineOf(opener.file);
    const rest = tokens.slice(indexAt(tokens, opener.start));
    let depth = 0;
    const end = rest.findIndex((token) => {
      depth += nestingOf(token);
      return depth === 0;
    });
    return end < 0 ? rest : rest.slice(0, end);
  }

  /** The source files beside those that were read, which hold a word. */
  private neighbours(word: string): string[] {
    const { workspace, language } = this.request;
    return [...new Set(this.files.map(folderOf))]
      .flatMap((folder) =>
        workspace.list(folder).flatMap(({ name, isFolder }) => (isFolder ? [] : `${folder}/${name}`)),
      )
      .filter((file) => languageOf(file) === language && workspace.read(file)?.text.includes(word));
  }

  private outlineOf(file: string): Outline {
    const { workspace, language } = this.request;
    const source = workspace.read(file);
    if (!source) return { tokens: [], definitions: [] };
    const known = outlines(source).get(file);
    if (known) return known;
    const tokens = tokensOf(language, file, source);
    const outline = { tokens, definitions: definitionsIn(language, tokens) };
    outlines(source).set(file, outline);
    return outline;
  }
}
