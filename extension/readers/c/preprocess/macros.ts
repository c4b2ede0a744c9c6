import { LIMITS } from '../../../core/limits';
import { countOf, LimitReached } from '../limit';
import { BUILT_IN, lexBuiltIn } from './lexer';
import { outermostSiteOf } from './source-map';
import { closerOf, derived, ENCODING_PREFIXES, type Expansion, respelt, type Token } from './token';

export interface Macro {
  readonly name: string;
  /** Undefined for a macro without parentheses. */
  readonly parameters: readonly string[] | undefined;
  readonly isVariadic: boolean;
  readonly body: readonly Token[];
  /** Stands in for the body of `__LINE__` and its kind. */
  readonly compute?: (use: Token) => Token;
}

/** Reads what follows `#define`. */
export function parseDefinition(tokens: readonly Token[]): Macro | undefined {
  const [name, open] = tokens;
  if (name?.kind !== 'name') return undefined;
  if (open?.text !== '(' || open.spaced) {
    return { name: name.text, parameters: undefined, isVariadic: false, body: tokens.slice(1) };
  }
  const close = closerOf(tokens, 1);
  if (close < 0) return undefined;
  const parameters = tokens.slice(2, close).flatMap(({ kind, text }) => (kind === 'name' ? [text] : []));
  const isVariadic = tokens[close - 1]?.text === '...';
  if (isVariadic && tokens[close - 2]?.kind !== 'name') parameters.push('__VA_ARGS__');
  return { name: name.text, parameters, isVariadic, body: tokens.slice(close + 1) };
}

interface Pending {
  readonly tokens: readonly Token[];
  at: number;
  readonly macro?: Macro;
}

const spelt = ({ prefix, text }: Token): string => (prefix ?? '') + text;

function stringify(hash: Token, tokens: readonly Token[], via: Expansion): Token {
  const text = tokens.map((token, index) => (index > 0 && token.spaced ? ' ' : '') + spelt(token)).join('');
  return derived(hash, via, 'string', `"${text.replace(/["\\]/g, '\\$&')}"`);
}

function paste(left: Token, right: Token): Token[] {
  const prefix = /^(string|character)$/.test(right.kind) && ENCODING_PREFIXES.find((each) => each === left.text);
  if (prefix) return [{ ...right, prefix }];
  if (left.kind === 'string' || right.kind === 'string') return [left, right];
  const text = spelt(left) + spelt(right);
  if (text.length > LIMITS.pastedCharacters) {
    const message = `## makes a word of more than ${countOf(LIMITS.pastedCharacters)} characters.`;
    throw new LimitReached(message, outermostSiteOf(left));
  }
  const [pasted, ...rest] = lexBuiltIn(text);
  if (!pasted || rest.length > 0) return [left, right];
  // The argument's place says more than the macro's own half.
  return [respelt(right.via?.isArgument ? right : left, pasted.kind, pasted.text)];
}

/** The body with each `__VA_OPT__(…)` replaced by what it holds, or by nothing. */
function withOptions({ body, isVariadic, parameters = [] }: Macro, values: readonly Token[][]): readonly Token[] {
  if (!isVariadic) return body;
  const kept: Token[] = [];
  const isGiven = Boolean(values[parameters.length - 1]?.length);
  let close = -1;
  for (let at = 0, token = body[at]; token; token = body[++at]) {
    const end = token.text === '__VA_OPT__' && at > close ? closerOf(body, at + 1) : -1;
    if (end > 0) [at, close] = [isGiven ? at + 1 : end, end];
    else if (at !== close) kept.push(token);
  }
  return kept;
}

const RETURN_TYPE = /^(void|char|short|int|long|bool|byte|u8|uchar|\w+_t)$/;

/** A program that declares a function with the name of a vendor's macro does not have that vendor's header. */
const isRedeclared = ({ body }: Macro, output: readonly Token[]): boolean =>
  body[0]?.file === BUILT_IN && RETURN_TYPE.test(output[output.length - 1]?.text ?? '');

export class MacroExpander {
  private readonly active = new Set<Macro>();
  private produced = 0;
  private depth = 0;

  constructor(readonly macros: Map<string, Macro>) {}

  expand(tokens: readonly Token[], output: Token[] = []): Token[] {
    const stack: Pending[] = [{ tokens, at: 0 }];
    for (let token = this.take(stack); token; token = this.take(stack)) {
      const macro = token.kind === 'name' && !token.spent ? this.macros.get(token.text) : undefined;
      if (!macro) output.push(token);
      else if (macro.compute) output.push(macro.compute(token));
      else if (this.active.has(macro)) output.push({ ...token, spent: true });
      else if (!macro.parameters) this.enter(stack, macro, token, token, []);
      else if (isRedeclared(macro, output) && !token.text.startsWith('_')) {
        this.macros.delete(macro.name);
        output.push(token);
      } else {
        const call = this.takeArguments(stack, macro);
        if (call) this.enter(stack, macro, token, call.last, call.values);
        else output.push(token);
      }
    }
    return output;
  }

  private peek(stack: Pending[]): Pending | undefined {
    for (let top = stack[stack.length - 1]; top; top = stack[stack.length - 1]) {
      if (top.at < top.tokens.length) return top;
      if (top.macro) this.active.delete(top.macro);
      stack.pop();
    }
    return undefined;
  }

  private take(stack: Pending[]): Token | undefined {
    const top = this.peek(stack);
    return top?.tokens[top.at++];
  }

  private takeArguments(stack: Pending[], macro: Macro): { values: Token[][]; last: Token } | undefined {
    const top = this.peek(stack);
    const open = top?.tokens[top.at];
    if (open?.text !== '(') return undefined;
    const values: Token[][] = [[]];
    const taken: Token[] = [];
    let depth = 0;
    for (let token = this.take(stack); token; token = this.take(stack)) {
      taken.push(token);
      if (token.text === '(' && depth++ === 0) continue;
      if (token.text === ')' && --depth === 0) {
        this.spend(taken.length, open);
        return { values, last: token };
      }
      const gathersRest = macro.isVariadic && values.length === macro.parameters?.length;
      if (token.text === ',' && depth === 1 && !gathersRest) values.push([]);
      else values[values.length - 1]?.push(token);
    }
    // A half-typed call must not swallow the rest of the file.
    this.spend(taken.length, open);
    stack.push({ tokens: taken, at: 0 });
    return undefined;
  }

  private enter(stack: Pending[], macro: Macro, name: Token, last: Token, values: readonly Token[][]): void {
    if (stack.length + ++this.depth > LIMITS.nesting) {
      throw new LimitReached(`Macros are nested more than ${LIMITS.nesting} deep.`, outermostSiteOf(name));
    }
    const tokens = this.substitute(macro, { name, last, isArgument: false, earlier: undefined }, values);
    this.depth--;
    this.active.add(macro);
    stack.push({ tokens, at: 0, macro });
  }

  private substitute(macro: Macro, via: Expansion, values: readonly Token[][]): Token[] {
    const { parameters = [] } = macro;
    const body = withOptions(macro, values);
    const output: Token[] = [];
    const expanded: Token[][] = [];
    let leftIsEmpty = false;
    for (let at = 0; at < body.length; at++) {
      const token = body[at];
      if (!token || token.text === '##') continue;
      const pastes = body[at - 1]?.text === '##';
      const parameter = parameters.indexOf(token.text);
      const quoted = token.text === '#' ? parameters.indexOf(body[at + 1]?.text ?? '') : -1;
      let piece: Token[];
      if (quoted >= 0) {
        piece = [stringify(token, values[quoted] ?? [], via)];
        at++;
      } else if (parameter >= 0) {
        const value = values[parameter] ?? [];
        const isRaw = pastes || body[at + 1]?.text === '##';
        if (!isRaw) expanded[parameter] ??= this.expand(value);
        piece = (isRaw ? value : (expanded[parameter] ?? [])).map((given) =>
          derived(given, { name: via.name, last: via.last, isArgument: true, earlier: given.via }),
        );
      } else piece = [derived(token, via)];
      this.spend(piece.length + 1, via.name);

      const left: Token | undefined = pastes && !leftIsEmpty ? output.pop() : undefined;
      const [right] = piece;
      leftIsEmpty = !right && !left;
      if (left && right) piece.splice(0, 1, ...paste(left, right));
      // GNU's `, ## __VA_ARGS__` drops the comma where there are no arguments.
      else if (left && left.text !== ',') output.push(left);
      for (const made of piece) output.push(made);
    }
    return output;
  }

  private spend(tokens: number, at: Token): void {
    this.produced += tokens;
    if (this.produced <= LIMITS.tokens) return;
    throw new LimitReached(`Macros expand to more than ${countOf(LIMITS.tokens)} tokens.`, outermostSiteOf(at));
  }
}
