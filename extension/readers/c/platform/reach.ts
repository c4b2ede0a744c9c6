import type { Expression, LoopSyntax, Statement } from '../parse/syntax';
import { exitsOf, partsOf, remembered, type Syntax, targetsIn } from '../parse/walk';
import type { Token } from '../preprocess/token';
import { tokensOf } from '../program/code';
import type { FunctionDefinition } from '../program/definitions';
import { lookUp } from '../resolve/lookup';
import type { Context } from '../resolve/scope';
import { isHandler } from './interrupts';

// Whether a loop can end by its own doing. The answer is "it may" wherever the text leaves any doubt.

/** The conditions that decide whether a loop is left. Undefined where some way out has none. */
export const exitTestsOf = remembered((loop: LoopSyntax): Expression[] | null => {
  const exits = exitsOf(loop.body);
  const deciders = partsOf(loop.body).filter(
    (part) => /^(if|switch|loop|each)$/.test(part.kind) && exits.some((exit) => partsOf(part).includes(exit)),
  );
  const isDecided = (exit: Statement) => deciders.some((part) => partsOf(part).includes(exit));
  if (!exits.every(isDecided) || partsOf(loop.body).some(({ kind }) => kind === 'continue' || kind === 'goto'))
    return null;
  const testOf = (part: Syntax) =>
    'condition' in part
      ? part.condition
      : part.kind === 'switch'
        ? part.subject
        : part.kind === 'each'
          ? part.range
          : undefined;
  return [loop, ...deciders].flatMap((part) => testOf(part) ?? []);
});

/** The variables in some conditions, each with its members. */
export const variablesIn = (tests: readonly Expression[]): Expression[] => {
  const all = tests.flatMap(partsOf);
  const isInner = (part: Syntax) => all.some((other) => other.kind === 'member' && other.object === part);
  return all.filter((part): part is Expression => (part.kind === 'name' || part.kind === 'member') && !isInner(part));
};

const ASSIGNS = /^([-+*/%&|^]?=|<<=|>>=|\+\+|--)$/;

/** Anything but a plain read: an assignment, its address, or a place as an argument, which may be a reference. */
function mayWrite(tokens: readonly Token[], name: string): boolean {
  return tokens.some(({ text }, at) => {
    if (text !== name) return false;
    let [before, after] = [at - 1, at + 1];
    while (/^(\.|->)$/.test(tokens[before]?.text ?? '')) before -= 2;
    const isArgument =
      /^[(,]$/.test(tokens[before]?.text ?? '') && !/^(if|while|switch)$/.test(tokens[before - 1]?.text ?? '');
    const isWhole = isArgument && /^[),]$/.test(tokens[after]?.text ?? '');
    while (tokens[after]?.text === ')') after++;
    return isWhole || ASSIGNS.test(tokens[after]?.text ?? '') || /^(\+\+|--|&|>>)$/.test(tokens[before]?.text ?? '');
  });
}

const isReferred = (tokens: readonly Token[], name: string): boolean =>
  tokens.some(
    ({ text }, at) =>
      text === name && (tokens[at - 1]?.text === '&' || (tokens[at - 1]?.text === '=' && tokens[at - 3]?.text === '&')),
  );

const bodyTokensOf = ({ syntax, context: { code } }: FunctionDefinition): readonly Token[] =>
  code.tokens[syntax.body?.first ?? 0]?.body ?? code.tokens;

/** The functions that some code may call: those that it names, and any that can be called without its name. */
function reachedFrom(
  tokens: readonly Token[],
  functions: readonly FunctionDefinition[],
  elsewhere: readonly (readonly Token[])[],
): FunctionDefinition[] {
  const pointedAt = new Set(
    elsewhere.flatMap((each) =>
      each.flatMap(({ kind, text }, at) => (kind === 'name' && each[at + 1]?.text !== '(' ? text : [])),
    ),
  );
  const isRegistered = (definition: FunctionDefinition) =>
    isHandler(definition) || /handler|^sig|^on_?sig/i.test(definition.syntax.name);
  const isNameless = ({ syntax: { name }, owners }: FunctionDefinition) =>
    /^(operator|~)/.test(name) || owners.includes(name);
  const reached = new Set(
    functions.filter((each) => isNameless(each) || (pointedAt.has(each.syntax.name) && !isRegistered(each))),
  );
  const names = new Set(tokens.map(({ text }) => text));
  for (let size = -1; size !== reached.size; ) {
    size = reached.size;
    for (const each of reached) for (const { text } of bodyTokensOf(each)) names.add(text);
    for (const each of functions) if (names.has(each.syntax.name)) reached.add(each);
  }
  return [...reached];
}

/** Nothing that the loop runs can change what its ways out depend on. */
export function isFrozen(
  loop: LoopSyntax,
  context: Context,
  functions: readonly FunctionDefinition[],
  globals: readonly (readonly Token[])[],
): boolean {
  const tests = exitTestsOf(loop);
  const isPlain = (part: Syntax) =>
    /^(name|literal|binary|unary|cast)$/.test(part.kind) || (part.kind === 'member' && !part.isArrow);
  if (!tests?.flatMap(partsOf).every(isPlain)) return false;
  const own = tokensOf(context.code, loop);
  const everywhere = [...globals, ...functions.map(bodyTokensOf)];
  // A loop that calls and dereferences nothing can write only to what it names.
  const isClosed = partsOf(loop).every((part) =>
    part.kind === 'call'
      ? part.callee.kind === 'name' && lookUp(context, part.callee).length === 0
      : !/^(index|dereference|member|variable)$/.test(part.kind),
  );
  let reached: (readonly Token[])[] | undefined;
  return tests.flatMap(partsOf).every((part) => {
    if (part.kind !== 'name' && part.kind !== 'member') return true;
    if (context.world.foldedOf(part, context)) return true;
    const [found] = part.kind === 'name' ? lookUp(context, part) : [];
    if (mayWrite(own, part.name) || (part.kind === 'name' && (!found || found.kind === 'field'))) return false;
    if (isClosed && targetsIn(loop).length === 0) return true;
    if (found?.kind === 'local')
      return (
        found.type.kind !== 'reference' &&
        !isReferred(context.code.tokens, part.name) &&
        !context.code.tokens.some(({ text }, at) => text === '[' && context.code.tokens[at + 1]?.text === '&')
      );
    reached ??= reachedFrom(own, functions, everywhere).map(bodyTokensOf);
    return (
      !everywhere.some((tokens) => isReferred(tokens, part.name)) &&
      !reached.some((tokens) => mayWrite(tokens, part.name))
    );
  });
}
