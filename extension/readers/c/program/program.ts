import { LIMITS } from '../../../core/limits';
import type { ReadRequest, Span } from '../../reading';
import { extensionOf, folderOf, type SourceFile } from '../../workspace';
import { cached } from '../cache';
import { Library, modelOf } from '../library';
import { countOf, LimitReached } from '../limit';
import { Compiler, type Sources } from '../lower/compiler';
import type { Language } from '../parse/ambiguity';
import { standardise } from '../parse/dialect';
import { parseBody, parseDeclaration } from '../parse/parse';
import { type Piece, split } from '../parse/split';
import type { FunctionSyntax, Statement } from '../parse/syntax';
import { unclosedIn, unfinishedIn } from '../parse/unclosed';
import { constantNamed } from '../platform/constants';
import { isDevice, isIdle } from '../platform/roles';
import { TARGETS, type Target, targetOfProject, targetWithHeader } from '../platform/targets';
import { type Lexed, lexBuiltIn, lexFile } from '../preprocess/lexer';
import { type Macro, MacroExpander } from '../preprocess/macros';
import { Preprocessor } from '../preprocess/preprocessor';
import { outermostSiteOf, spelling } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';
import type { DataModel } from '../resolve/data-model';
import { declare } from '../resolve/declare';
import type { Constant, Context, Declared, Scope } from '../resolve/scope';
import { type Body, bodyOf } from './bodies';
import { type Code, isPlainC } from './code';
import { Definitions } from './definitions';
import { isSourceFile, Nearby, stemOf } from './nearby';
import { outlineOf } from './outline';
import { macrosImpliedBy, macrosOfCore, macrosOfTarget, predefinedMacros, VENDOR_HEADER } from './predefined';

const MOST_SIBLINGS = 100;
/** In tokens. */
const LARGE_UNIT = 20_000;

/** The requested file with its headers, and the project's other source files as their definitions are needed. */
export class Program implements Sources {
  readonly definitions = new Definitions();
  readonly isDevice = isDevice;
  readonly isIdle = isIdle;
  /** Every file that was read. */
  readonly files = new Map<string, Lexed>();
  readonly nearby: Nearby;
  /** The names of all headers that were asked for, found or not. */
  readonly includes = new Set<string>();
  /** The first place met where the requested file, or a header of it, does not parse. */
  malformedAt: Span | undefined;
  /** As it is stated, or as the project's files or the first file's headers show it. */
  private shown: Target | undefined;
  private isSettled = false;
  private made: { readonly library: Library; readonly compiler: Compiler } | undefined;
  /** The first limit that a function's text passed. It counts even where another function is the entry. */
  limit: LimitReached | undefined;
  private parsedTokens = 0;
  /** The classes of large headers, which are parsed when code that is parsed names them. */
  private readonly dormant = new Map<string, () => void>();
  /** By the place of its first token: each declaration of a header, which its next includer need not repeat. */
  private readonly shared = new Map<string, Code>();
  private readonly bodies = new Map<readonly Token[], Body>();
  private readonly macros = new Map<string, Map<string, Macro>>();
  private readonly sought = new Set<string>();
  private readonly sources = new Map<string, SourceFile | undefined>();

  constructor(
    readonly request: ReadRequest,
    stated?: Target,
  ) {
    this.nearby = new Nearby(request.workspace, request.file, request.includeFolders);
    this.shown = stated ?? targetOfProject(request.workspace, request.file);
  }

  get target(): Target {
    return this.shown ?? TARGETS.arm;
  }

  get model(): DataModel {
    return modelOf(this.target);
  }

  get compiler(): Compiler {
    return this.linked.compiler;
  }

  library(namespace: string): Scope | undefined {
    return this.linked.library.library(namespace);
  }

  constantNamed(name: string): Constant | undefined {
    return constantNamed(name, this.model);
  }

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
  seek(name: string): boolean {
    if (this.sought.has(name)) return false;
    this.sought.add(name);
    const { functions, variables } = this.definitions;
    const count = () =>
      [...functions, ...variables].filter(
        ({ syntax }) => syntax.name === name && !(syntax.kind === 'variable' && syntax.isExtern && !syntax.initial),
      ).length;
    let before: number | undefined;
    for (const path of this.filesDefining(name)) {
      before ??= count();
      this.load(path);
      // An `#if` may have hidden it.
      if (count() > before) return true;
    }
    return false;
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
    // A program has one `main`, so a file with a second belongs to another.
    const isRival = (path: string) =>
      this.defines(path, 'main') && [...this.files.keys()].some((loaded) => this.defines(loaded, 'main'));
    yield* this.relatives().filter((path) => this.defines(path, name) && !isRival(path));
    const neighbours = [...new Set([...this.files.keys()].map(folderOf))]
      .flatMap((folder) => this.nearby.filesIn(folder))
      .filter((path) => isSourceFile(path) && !this.files.has(path));
    // With no header between them, a file that has a start of its own is another program.
    for (const path of neighbours.slice(0, MOST_SIBLINGS))
      if (this.defines(path, name) && !this.defines(path, 'main') && !this.defines(path, 'setup')) yield path;
  }

  bodyOf(routine: Declared<FunctionSyntax>): Body | undefined {
    return bodyOf(routine, this.bodies, (code, parameters) => this.parsed(code, parameters));
  }

  /** Where code stands that is outside any file, and may use what any file of the project declares. */
  outside(tokens: readonly Token[] = []): Context {
    const { file } = this.request;
    return { world: this.compiler, scope: this.compiler.global, code: { tokens, unit: file, units: new Set([file]) } };
  }

  statements(text: string): Declared<Statement> {
    const words = lexBuiltIn(`{${text};}`);
    for (const { kind, text: name } of words) if (kind === 'name' && !this.knows(name)) this.seekAnywhere(name);
    const expander = new MacroExpander(new Map([...this.macros.values()].reverse().flatMap((macros) => [...macros])));
    const context = this.outside(standardise(expander.expand(words), isPlainC(this.request.file)));
    return { syntax: this.parsed(context.code, []).syntax, context };
  }

  /** Not before the first file has been preprocessed, since its headers may show the target. */
  private get linked() {
    if (!this.made) {
      const library = Library.of(this.target);
      this.made = { library, compiler: new Compiler(this, library.products) };
    }
    return this.made;
  }

  private knows(name: string): boolean {
    const { typeNames, functionNames } = this.definitions;
    const isMacro = [...this.macros.values()].some((macros) => macros.has(name));
    return (
      isMacro || [this.dormant, typeNames, functionNames, this.compiler.global.names].some((known) => known.has(name))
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
    const { syntax, errorAt } = this.parse(code, () => parseBody(code.tokens, parameters, this.languageOf(code)));
    this.noteError(code, errorAt);
    return { syntax, code };
  }

  private declareAll(code: Code, scope: Scope): void {
    const { syntax, errorAt } = this.parse(code, () => parseDeclaration(code.tokens, this.languageOf(code)));
    const context = { world: this.compiler, scope, code };
    this.noteError(code, errorAt);
    for (const declaration of syntax) {
      declare(declaration, context);
      this.definitions.add(declaration, context);
    }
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
    const declareIt = this.dormant.get(name);
    if (this.dormant.delete(name)) declareIt?.();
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
      if (error instanceof LimitReached) this.limit ??= error;
      throw error;
    }
  }

  private languageOf({ unit }: Code): Language {
    const { typeNames, variableNames } = this.definitions;
    const isC = isPlainC(unit);
    const { library } = this.linked;
    return { isC, isType: (name) => !variableNames.has(name) && (typeNames.has(name) || library.isType(name, isC)) };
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
    const target = this.isSettled ? undefined : targetWithHeader(name);
    // CCS is a compiler for the PIC, whoever says that that is the target.
    if (target && target !== this.shown && (!this.shown || (target.sizes.isCcs && this.shown.name === 'pic'))) {
      this.shown = target;
      this.defineTarget(macros);
    }
    const path = VENDOR_HEADER.test(name) || name === 'SPI.h' ? undefined : this.nearby.header(name, includer);
    return path === undefined ? undefined : this.lexed(path);
  }

  private defineTarget(macros: Map<string, Macro>): void {
    const { target } = this;
    const isSketch = macros.has('ARDUINO') && macros.has('__cplusplus');
    macros.delete('__CHAR_UNSIGNED__');
    for (const [name, macro] of [...macrosOfTarget(target), ...(isSketch ? macrosOfCore(target) : [])])
      if (!macros.has(name)) macros.set(name, macro);
  }

  private compile(unit: string, parts: readonly Lexed[], macros: Map<string, Macro>): void {
    this.macros.set(unit, macros);
    this.defineTarget(macros);
    const preprocessor = new Preprocessor(macros, {
      include: (name, includer) => this.include(name, includer, macros),
      isWanted: (file) => this.isWanted(file),
    });
    for (const part of parts) preprocessor.add(part);
    this.isSettled = true;
    this.linked.library.noteText(
      [...this.files.keys()].reduce((sum, path) => sum + (this.source(path)?.text.length ?? 0), 0),
    );
    const { pieces, isBalanced } = split(standardise(preprocessor.output, isPlainC(unit)));
    if (unit === this.request.file) {
      const brace = isBalanced ? undefined : preprocessor.output[unclosedIn(preprocessor.output, '{}') ?? -1];
      this.malformedAt ??=
        (preprocessor.isUnfinished ? this.unfinished() : undefined) ?? (brace && outermostSiteOf(brace));
    }
    const isLarge = preprocessor.output.length > LARGE_UNIT;
    for (const piece of pieces) this.take(piece, unit, isLarge);
  }

  private take({ tokens, namespaces }: Piece, unit: string, isLarge: boolean): void {
    const [keyword, name, next] = tokens;
    if (!keyword || !name) return;
    const isShared = keyword.file !== unit && keyword.text !== 'static' && namespaces.every((opened) => opened.name);
    const key = isShared ? `${keyword.file} ${keyword.start} ${tokens.length} ${isPlainC(unit)}` : undefined;
    const known = key ? this.shared.get(key) : undefined;
    if (known?.tokens.every(({ text }, at) => text === tokens[at]?.text)) {
      known.units.add(unit);
      return;
    }
    const code = { tokens, unit, units: new Set([unit]) };
    if (key) this.shared.set(key, code);
    const scope = namespaces.reduce(
      (outer, opened) => (opened.name ? outer.opened(opened.name, opened.isInline) : outer),
      this.compiler.global,
    );
    const isClass = keyword.text === 'class' && (next?.text === ':' || next?.text === '{');
    if (!isLarge || !isClass || this.isWanted(name.file) || this.dormant.has(name.text)) this.declareAll(code, scope);
    else this.dormant.set(name.text, () => this.declareAll(code, scope));
  }

  private isWanted(file: string): boolean {
    return stemOf(file) === stemOf(this.request.file);
  }
}
