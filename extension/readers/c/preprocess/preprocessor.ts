import { LIMITS } from '../../../core/limits';
import type { Span } from '../../reading';
import { cached } from '../cache';
import { countOf, LimitReached } from '../limit';
import { computedMacros } from './computed-macros';
import { conditionHolds } from './condition';
import { type Lexed, lexBuiltIn } from './lexer';
import { branchEndsOf, isAlternative, type Line, linesOf, opensGroup } from './lines';
import { type Macro, MacroExpander, parseDefinition } from './macros';
import { PACK_PRAGMA } from './pragmas';
import { joined, outermostSiteOf } from './source-map';
import type { Token } from './token';
import { respelt } from './token';

interface Project {
  /** Gives the header's tokens, or nothing where it is missing, as a vendor's usually is. */
  include(name: string, includer: string): Lexed | undefined;
  /** Whether the user is reading this file, and so wants its code even where only the build turns that on. */
  isWanted(file: string): boolean;
}

interface Structure {
  readonly lines: readonly Line[];
  readonly ends: ReadonlyMap<number, number>;
  /** The first and the last line of code. */
  readonly first: number;
  readonly last: number;
}

const structures = new WeakMap<Lexed, Structure>();

const structureOf = (lexed: Lexed): Structure =>
  cached(structures, lexed, () => {
    const lines = linesOf(lexed.tokens);
    const isCode = ({ directive }: Line) => directive === undefined;
    return { lines, ends: branchEndsOf(lines), first: lines.findIndex(isCode), last: lines.findLastIndex(isCode) };
  });

/** What compilers and build systems define to name a target. */
const PLATFORM = /^(_(?!_cplusplus)\w|ARDUINO|ESP(32|8266|_PLATFORM)|STM(32|8)|HI_TECH|SDCC|TARGET_|PICO_|CORE_TEENSY)/;

const [SBIT, SEMICOLON] = lexBuiltIn('sbit ;');

export class Preprocessor {
  readonly output: Token[] = [];
  /** A conditional, comment or literal was left open. */
  isUnfinished = false;
  private readonly expander: MacroExpander;

  private readonly onlyOnce = new Set<string>();
  private readonly underWay: Lexed[] = [];
  private includedTokens = 0;
  /** A limit is shown in the file that the user has open. */
  private outermostInclude: Span | undefined;

  constructor(
    readonly macros: Map<string, Macro>,
    private readonly project: Project,
  ) {
    this.expander = new MacroExpander(macros);
    for (const macro of computedMacros(() => this.underWay.at(-1))) macros.set(macro.name, macro);
  }

  add(lexed: Lexed): void {
    if (lexed.cut) throw new LimitReached(`This file holds more than ${countOf(LIMITS.tokens)} tokens.`, lexed.cut);
    const structure = structureOf(lexed);
    const { lines, ends } = structure;
    this.isUnfinished ||= lexed.isUnfinished;
    this.underWay.push(lexed);
    for (let at = 0, line = lines[at]; line; line = lines[++at]) {
      if (line.directive === undefined) this.expander.expand(line.tokens, this.output);
      else if (opensGroup(line)) at = this.choose(lexed.file, structure, at);
      else if (!isAlternative(line)) this.obey(line);
      // The branch that was taken is over.
      else for (let end = ends.get(at); end !== undefined; end = ends.get(at)) at = end;
    }
    this.underWay.pop();
  }

  /** Gives the line that heads the branch to take, or the one that ends the group. */
  private choose(file: string, { lines, ends, first, last }: Structure, start: number): number {
    let chosen = start;
    let passed = 0;
    for (let line = lines[chosen]; line && line.directive !== 'endif'; line = lines[chosen]) {
      this.isUnfinished ||= !ends.has(chosen);
      if (this.holds(line, file)) break;
      chosen = ends.get(chosen) ?? lines.length;
      passed++;
    }
    const isNone = lines[chosen]?.directive === 'endif';
    const isRefused = isNone ? passed > 1 : passed > 0 && lines[chosen + 1]?.directive === 'error';
    const hidesFile = isNone && start < first && last < (ends.get(start) ?? 0) && this.project.isWanted(file);
    if (!isRefused && !hidesFile) return chosen;
    // No real build gets here, so it defines a name that is missing.
    const missing = lines[start]?.tokens.slice(1).filter(({ kind, text }) => kind === 'name' && !this.macros.has(text));
    return missing?.some(({ text }) => text !== 'defined' && (hidesFile || PLATFORM.test(text))) ? start : chosen;
  }

  private holds({ directive = '', tokens }: Line, file: string): boolean {
    if (directive === 'else') return true;
    if (directive.endsWith('def')) return this.macros.has(tokens[1]?.text ?? '') !== directive.endsWith('ndef');
    return conditionHolds(tokens.slice(1), this.expander, (name) => this.project.include(name, file) !== undefined);
  }

  private obey({ directive, tokens }: Line): void {
    const [name, first] = tokens;
    if (!name || !first) return;
    if (directive === 'define') {
      const macro = parseDefinition(tokens.slice(1));
      if (macro) this.macros.set(macro.name, macro);
    } else if (directive === 'undef') this.macros.delete(first.text);
    else if (directive === 'include' || directive === 'import') this.include(name, tokens.slice(1));
    else if (directive === 'pragma' && first.text === 'once') this.onlyOnce.add(name.file);
    else if (directive === 'pragma' && first.text === 'pack')
      this.output.push(respelt(first, 'name', [PACK_PRAGMA, ...tokens.slice(2).map(({ text }) => text)].join(' ')));
    // CCS declares its pins with a directive.
    else if (directive === 'bit' && SBIT && SEMICOLON) this.output.push(SBIT, first, SEMICOLON);
  }

  private include(directive: Token, line: readonly Token[]): void {
    const spelt = line[0]?.kind === 'name' ? this.expander.expand(line) : line;
    const name = /^["<]([^">]+)/.exec(spelt.map(({ text }) => text).join(''))?.[1];
    const header = name === undefined ? undefined : this.project.include(name, directive.file);
    if (!header || this.onlyOnce.has(header.file)) return;
    // A header may come round once more, since its guard then ends the circle.
    if (this.underWay.filter(({ file }) => file === header.file).length > 1) return;
    if (this.underWay.length === 1)
      this.outermostInclude = joined(directive, outermostSiteOf(line.at(-1) ?? directive));
    const span = this.outermostInclude;
    if (this.underWay.length > LIMITS.includeDepth) {
      throw new LimitReached(`Includes are nested more than ${LIMITS.includeDepth} deep.`, span);
    }
    this.includedTokens += header.tokens.length;
    if (this.includedTokens > LIMITS.tokens) {
      throw new LimitReached(`The included files hold more than ${countOf(LIMITS.tokens)} tokens.`, span);
    }
    this.add(header);
  }
}
