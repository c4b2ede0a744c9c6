import { LIMITS } from '../../../core/limits';
import type { ReadRequest, Span } from '../../reading';
import { extensionOf, folderOf, type SourceFile } from '../../workspace';
import { cached, RecentCache } from '../cache';
import { CLASS_NAMES, CLASS_SOURCE } from '../library/classes';
import { countOf, LimitReached, limitIn } from '../limit';
import type { Language } from '../parse/ambiguity';
import { standardise } from '../parse/dialect';
import { parseBody, parseDeclaration } from '../parse/parse';
import { split } from '../parse/split';
import { unclosedIn, unfinishedIn } from '../parse/unclosed';
import { BUILT_IN, type Lexed, lex, lexBuiltIn, lexFile } from '../preprocess/lexer';
import { type Macro, MacroExpander } from '../preprocess/macros';
import { Preprocessor } from '../preprocess/preprocessor';
import { outermostSiteOf, spelling } from '../preprocess/source-map';
import { builtInType } from '../values/types';
import { type Body, type Code, isDefinition, type Routine } from './code';
import { isSourceFile, Nearby, stemOf } from './nearby';
import { outlineOf } from './outline';
import { intSizeWith, isPlainC, macrosImpliedBy, predefinedMacros, VENDOR_HEADER } from './predefined';
import { Symbols } from './symbols';

const MOST_SIBLINGS = 100;
/** In tokens. */
const LARGE_UNIT = 20_000;
const classLibrary = lex(BUILT_IN, { text: CLASS_SOURCE, encoding: 'utf8' });
const typeNames = new RecentCache<boolean>(20_000, () => 1);

/** The requested file with its headers, and the project's other source files as their definitions are needed. */
export class Program extends Symbols {
  /** Every file that was read. */
  readonly files = new Map<string, Lexed>();
  readonly nearby: Nearby;
  /** The names of all headers that were asked for, found or not. */
  readonly includes = new Set<string>();
  /** The first place met where the requested file, or a header of it, does not parse. */
  malformedAt: Span | undefined;
  intSize = 4;
  /** The first limit that a function's text passed. It counts even where another function is the entry. */
  limit: LimitReached | undefined;
  private parsedTokens = 0;
  /** The classes of large headers, which are parsed when code that is parsed names them. */
  private readonly dormant = new Map<string, Code>();
  private readonly macros = new Map<string, Map<string, Macro>>();
  private readonly sought = new Set<string>();
  private readonly sources = new Map<string, SourceFile | undefined>();

  constructor(readonly request: ReadRequest) {
    super();
    this.nearby = new Nearby(request.workspace, request.file, request.includeFolders);
  }

  get isMalformed(): boolean {
    return this.malformedAt !== undefined;
  }

  readonly isType = (name: string): boolean =>
    (this.types.has(name) || this.records.has(name) || CLASS_NAMES.has(name) || isTypeName(name)) &&
    !this.variables.has(name);

  source(path: string): SourceFile | undefined {
    if (!this.sources.has(path)) this.sources.set(path, this.request.workspace.read(path));
    return this.sources.get(path);
  }

  load(file: string): void {
    if (this.macros.has(file)) return;
    const parts = this.tabsOf(file).flatMap((path) => this.lexed(path) ?? []);
    this.compile(file, parts, predefinedMacros(file, this.source(file)?.text ?? '', this.request.defines));
  }

  /** Loads the nearby source file that defines a function or variable, if there is one. */
  seek(name: string): void {
    if (this.sought.has(name)) return;
    this.sought.add(name);
    const count = () =>
      [...(this.routines.get(name) ?? []), ...(this.variables.get(name) ?? [])].filter(isDefinition).length;
    const before = count();
    for (const path of this.filesDefining(name)) {
      this.load(path);
      // An `#if` may have hidden it.
      if (count() > before) break;
    }
  }

  /** The models of library classes stand in for those whose source is not there. */
  seekClass(name: string): void {
    this.wake(name);
    if (CLASS_NAMES.has(name) && !this.records.has(name) && !this.macros.has(BUILT_IN)) {
      const theirs = [...this.records.keys()].filter((known) => CLASS_NAMES.has(known));
      this.compile(BUILT_IN, [classLibrary], new Map(), theirs);
    }
  }

  /** The source files not yet loaded that belong to one of the program's headers, and then those that share one. */
  relatives(): string[] {
    const stems = new Set([...this.files.keys()].filter((path) => !isSourceFile(path)).map(stemOf));
    if (stems.size === 0) return [];
    const others = this.nearby.files.filter((path) => isSourceFile(path) && !this.files.has(path));
    const sharing = others.slice(0, MOST_SIBLINGS).filter((path) => {
      const source = stems.has(stemOf(path)) ? undefined : this.source(path);
      return source && outlineOf(source).includes.some((stem) => stems.has(stem));
    });
    return [...others.filter((path) => stems.has(stemOf(path))), ...sharing];
  }

  private defines(path: string, name: string): boolean {
    const source = this.source(path);
    return source !== undefined && outlineOf(source).defined.has(name);
  }

  /** Relatives first, and then the other source files in the folders of those that are loaded. */
  private *filesDefining(name: string): Generator<string> {
    yield* this.relatives().filter((path) => this.defines(path, name));
    const neighbours = [...new Set([...this.files.keys()].map(folderOf))]
      .flatMap((folder) => this.nearby.filesIn(folder))
      .filter((path) => isSourceFile(path) && !this.files.has(path));
    // With no header between them, a file that has a start of its own is another program.
    for (const path of neighbours.slice(0, MOST_SIBLINGS))
      if (this.defines(path, name) && !this.defines(path, 'main') && !this.defines(path, 'setup')) yield path;
  }

  bodyOf(routine: Routine): Body | undefined {
    const { syntax, code } = routine;
    if (routine.body || !syntax.body) return routine.body;
    const tokens = code.tokens[syntax.body.first]?.body;
    const names = syntax.parameters.map(({ name }) => name);
    routine.body = tokens ? this.parsed({ ...code, tokens }, names) : { syntax: syntax.body, code };
    return routine.body;
  }

  /** Statements from outside any file, which may use what any file of the project declares. */
  statements(text: string): Body {
    const { file } = this.request;
    const words = lexBuiltIn(`{${text};}`);
    for (const { kind, text: name } of words) if (kind === 'name' && !this.knows(name)) this.seekAnywhere(name);
    const expander = new MacroExpander(new Map([...this.macros.values()].reverse().flatMap((macros) => [...macros])));
    const tokens = standardise(expander.expand(words), isPlainC(file));
    return this.parsed({ tokens, unit: file, owner: '' }, []);
  }

  private knows(name: string): boolean {
    const isMacro = [...this.macros.values()].some((macros) => macros.has(name));
    return (
      isMacro ||
      [this.dormant, this.types, this.records, this.routines, this.variables, this.enumerators].some((known) =>
        known.has(name),
      )
    );
  }

  /** Loads a nearby file that defines a name, or else a header that declares it as a class or a type. */
  private seekAnywhere(name: string): void {
    this.seek(name);
    const unread = this.nearby.files.filter(
      (path) => !isSourceFile(path) && !this.files.has(path) && /\.h(pp|h)?$/i.test(path),
    );
    const declares = (path: string) => {
      const source = this.source(path);
      return source !== undefined && outlineOf(source).declared.has(name);
    };
    const header = this.knows(name) ? undefined : unread.slice(0, MOST_SIBLINGS).find(declares);
    if (header) this.load(this.nearby.sourceOf(header) ?? header);
  }

  private parsed(code: Code, parameters: readonly string[]): Body {
    const { syntax, errorAt } = this.parse(code, () => parseBody(code.tokens, parameters, this.languageOf(code.unit)));
    this.noteError(code, errorAt);
    return { syntax, code };
  }

  private declareAll(code: Code): void {
    const { tokens, unit } = code;
    const { syntax, errorAt } = this.parse(code, () => parseDeclaration(tokens, this.languageOf(unit)));
    this.noteError(code, errorAt);
    for (const declaration of syntax) this.declare(declaration, code);
  }

  private noteError({ tokens, unit }: Code, at: number | undefined): void {
    if (at === undefined || unit !== this.request.file) return;
    // An open parenthesis trips the parser only on a later line.
    const token = tokens[Math.min(at, unclosedIn(tokens, '()') ?? at)] ?? tokens.at(-1);
    if (token) this.malformedAt ??= outermostSiteOf(token);
  }

  private unfinished(): Span | undefined {
    const open = [...this.files]
      .map(([path, lexed]) => unfinishedIn(lexed, this.source(path)?.text ?? ''))
      .find(Boolean);
    return open && spelling(open);
  }

  private wake(name: string): void {
    const code = this.dormant.get(name);
    if (code && this.dormant.delete(name)) this.declareAll(code);
  }

  private parse<Result>({ tokens }: Code, work: () => Result): Result {
    if (this.dormant.size > 0) for (const { text } of tokens) this.wake(text);
    try {
      if (this.parsedTokens + tokens.length <= LIMITS.parsedTokens) {
        this.parsedTokens += tokens.length;
        return work();
      }
      const message = `Reading stopped here, after ${countOf(LIMITS.parsedTokens)} tokens of code.`;
      throw new LimitReached(message, tokens[0] && outermostSiteOf(tokens[0]));
    } catch (error) {
      this.limit ??= limitIn(error);
      throw error;
    }
  }

  private languageOf(unit: string): Language {
    return { isC: isPlainC(unit), isType: this.isType };
  }

  private lexed(path: string): Lexed | undefined {
    const source = this.source(path);
    return source && cached(this.files, path, () => lexFile(path, source));
  }

  /** The Arduino IDE joins a sketch's tabs, with the one named after its folder first. */
  private tabsOf(file: string): string[] {
    const isTab = (path: string) => /^(ino|pde)$/.test(extensionOf(path));
    const tabs = isTab(file) ? this.nearby.filesIn(folderOf(file)).filter(isTab).sort() : [];
    // A download renames the folder. Where several files have a `setup`, they are separate sketches.
    const starts = tabs.length > 1 ? tabs.filter((path) => this.defines(path, 'setup')) : [];
    const first = starts.length === 1 ? starts[0] : tabs.find((path) => stemOf(path) === stemOf(`${folderOf(file)}.`));
    return first ? [...new Set([first, ...tabs, file])] : [file];
  }

  private include(name: string, includer: string, macros: Map<string, Macro>): Lexed | undefined {
    for (const [implied, macro] of macrosImpliedBy(name)) if (!macros.has(implied)) macros.set(implied, macro);
    this.includes.add(name);
    this.intSize = Math.min(this.intSize, intSizeWith(name));
    const path = VENDOR_HEADER.test(name) || name === 'SPI.h' ? undefined : this.nearby.header(name, includer);
    return path === undefined ? undefined : this.lexed(path);
  }

  private compile(
    unit: string,
    parts: readonly Lexed[],
    macros: Map<string, Macro>,
    skipped: readonly string[] = [],
  ): void {
    this.macros.set(unit, macros);
    const preprocessor = new Preprocessor(macros, {
      include: (name, includer) => this.include(name, includer, macros),
      isWanted: (file) => this.isWanted(file),
    });
    for (const part of parts) preprocessor.add(part);
    const { pieces, isBalanced } = split(standardise(preprocessor.output, isPlainC(unit)));
    if (unit === this.request.file) {
      const brace = isBalanced ? undefined : preprocessor.output[unclosedIn(preprocessor.output, '{}') ?? -1];
      this.malformedAt ??=
        (preprocessor.isUnfinished ? this.unfinished() : undefined) ?? (brace && outermostSiteOf(brace));
    }
    const isLarge = preprocessor.output.length > LARGE_UNIT;
    for (const { tokens, namespace } of pieces) {
      const [keyword, name, next] = tokens;
      if (!name || skipped.includes(name.text)) continue;
      const code = { tokens, unit, owner: namespace };
      const isClass = keyword?.text === 'class' && (next?.text === ':' || next?.text === '{');
      if (!isLarge || !isClass || this.isWanted(name.file)) this.declareAll(code);
      else if (!this.records.has(name.text)) cached(this.dormant, name.text, () => code);
    }
  }

  private isWanted(file: string): boolean {
    return stemOf(file) === stemOf(this.request.file);
  }
}

/** By convention a name that ends in `_t` or `TypeDef` is a type, even where its header is missing. */
function isTypeName(name: string): boolean {
  return cached(typeNames, name, () => /\w(_t|TypeDef)$/.test(name) || builtInType(name) !== undefined);
}
