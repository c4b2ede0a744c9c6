import { LIMITS } from '../../../core/limits';
import { countOf, LimitReached } from '../limit';
import { conditionHolds } from './condition';
import type { Lexed } from './lexer';
import { type Macro, MacroExpander, parseDefinition } from './macros';
import { joined, outermostSiteOf } from './source-map';
import type { Token } from './token';

/** Gives the header's tokens, or nothing where it is missing, as a vendor's usually is. */
export type IncludeFinder = (name: string, includer: string) => Lexed | undefined;

interface Conditional {
  isActive: boolean;
  /** An earlier branch was taken, or the whole group is skipped. */
  isSettled: boolean;
}

const startsDirective = (token: Token | undefined): boolean => token?.startsLine === true && token.text === '#';

export class Preprocessor {
  readonly output: Token[] = [];
  /** A conditional, comment or literal was left open. */
  isUnfinished = false;
  private readonly expander: MacroExpander;
  private readonly onlyOnce = new Set<string>();
  private readonly underWay: string[] = [];
  private includedTokens = 0;

  constructor(
    readonly macros: Map<string, Macro>,
    private readonly findInclude: IncludeFinder,
  ) {
    this.expander = new MacroExpander(macros);
  }

  add({ file, tokens, isUnfinished }: Lexed): void {
    const conditionals: Conditional[] = [];
    this.underWay.push(file);
    for (let start = 0, end = 0; start < tokens.length; start = end) {
      const isActive = conditionals[conditionals.length - 1]?.isActive ?? true;
      end = start + 1;
      if (startsDirective(tokens[start])) {
        while (tokens[end]?.startsLine === false) end++;
        const name = end > start + 1 ? tokens[start + 1] : undefined;
        const line = tokens.slice(start + 2, end);
        if (name && !this.branch(name.text, line, conditionals, isActive) && isActive) this.obey(name, line);
      } else {
        while (end < tokens.length && !startsDirective(tokens[end])) end++;
        if (isActive) this.expander.expand(tokens.slice(start, end), this.output);
      }
    }
    this.underWay.pop();
    this.isUnfinished ||= isUnfinished || conditionals.length > 0;
  }

  private holds(directive: string, line: readonly Token[]): boolean {
    if (directive === 'else') return true;
    if (!directive.endsWith('def')) return conditionHolds(line, this.expander);
    return this.macros.has(line[0]?.text ?? '') !== directive.endsWith('ndef');
  }

  /** Returns false where the directive is no conditional. */
  private branch(directive: string, line: readonly Token[], conditionals: Conditional[], isActive: boolean): boolean {
    if (directive === 'endif') conditionals.pop();
    else if (directive.startsWith('if') || directive.startsWith('el')) {
      if (directive.startsWith('if')) conditionals.push({ isActive: false, isSettled: !isActive });
      const group = conditionals[conditionals.length - 1];
      if (!group) return true;
      group.isActive = !group.isSettled && this.holds(directive, line);
      group.isSettled ||= group.isActive;
    } else return false;
    return true;
  }

  private obey(directive: Token, line: readonly Token[]): void {
    if (directive.text === 'define') {
      const macro = parseDefinition(line);
      if (macro) this.macros.set(macro.name, macro);
    } else if (directive.text === 'undef') this.macros.delete(line[0]?.text ?? '');
    else if (directive.text === 'include') this.include(directive, line);
    else if (directive.text === 'pragma' && line[0]?.text === 'once') this.onlyOnce.add(directive.file);
  }

  private include(directive: Token, line: readonly Token[]): void {
    const spelt = line[0]?.kind === 'name' ? this.expander.expand(line) : line;
    const name = /^["<]([^">]+)/.exec(spelt.map(({ text }) => text).join(''))?.[1];
    const header = name === undefined ? undefined : this.findInclude(name, directive.file);
    if (!header || this.onlyOnce.has(header.file)) return;
    // A header may come round once more, since its guard then ends the circle.
    if (this.underWay.filter((file) => file === header.file).length > 1) return;
    const span = joined(directive, outermostSiteOf(line[line.length - 1] ?? directive));
    if (this.underWay.length > LIMITS.includeDepth) {
      throw new LimitReached(`Includes are nested more than ${LIMITS.includeDepth} deep.`, span);
    }
    this.includedTokens += header.tokens.length;
    if (this.includedTokens > LIMITS.macroTokens) {
      throw new LimitReached(`The included files hold more than ${countOf(LIMITS.macroTokens)} tokens.`, span);
    }
    this.add(header);
  }
}
