import type { Call, Origin, Span } from '../../reading';
import { bytesOfString } from '../lower/literals';
import { type Frame, stackOf } from '../machine/frame';
import type { Node } from '../parse/syntax';
import { partsOf } from '../parse/walk';
import { BUILT_IN } from '../preprocess/lexer';
import { macrosOf, siteOf, spelling } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';
import { type Code, spanOf, tokensOf, wholeSpanOf } from '../program/code';
import { type Choice, choiceAmong } from './choice';
import type { Made } from './history';
import { ancestryOf, tokenOf } from './names';
import type { Num } from './num';
import { callerOf, loweredIn, routineIn, type Site } from './site';

const isWritten = ({ file }: Span): boolean => file !== BUILT_IN;

function distinct(spans: readonly Span[]): Span[] {
  return [...new Map(spans.filter(isWritten).map((span) => [`${span.start} ${span.end} ${span.file}`, span])).values()];
}

/** One number of a run, or one character of a string. A string in a `#define` is shown where that is used. */
function spanOfPart({ node, code, part }: Made): Span | undefined {
  const token = code.tokens[node.first];
  if (token?.run && node.kind === 'literal')
    return { file: token.file, start: token.run.starts[part] ?? token.start, end: token.run.ends[part] ?? token.end };
  const byte = node.kind === 'string' ? bytesOfString(code, node)[part] : undefined;
  if (!byte) return undefined;
  const site = siteOf(byte.token);
  const isOwn = site.start === byte.token.start && site.end - site.start === byte.token.text.length;
  return isOwn ? { file: site.file, start: site.start + byte.start, end: site.start + byte.end } : site;
}

/** The innermost statement around a node. */
function statementAround(frame: Frame | undefined, { code, node }: { code: Code; node: Node }): Span {
  const body = frame && loweredIn(frame).body;
  const holds = (part: Node) => part.first <= node.first && part.last >= node.last;
  const parts = body?.code === code ? partsOf(body.syntax) : [];
  const statement = parts.findLast((part) => /^(expression|declare|return)$/.test(part.kind) && holds(part));
  return wholeSpanOf(code, statement ?? node);
}

/** A string is made once, so the call that it was given in is found among those under way. */
const frameOf = ({ frame, code }: Made, sites: readonly Site[]): Frame | undefined =>
  frame && routineIn(frame) ? frame : sites.find(({ note }) => note.code === code)?.frame;

function statementOf({ value, entry }: Choice, sites: readonly Site[]): Span {
  const row = entry?.node.kind === 'list' ? entry.node.items[entry.part]?.value : undefined;
  if (row && entry) return wholeSpanOf(entry.code, row);
  return (value.node.kind === 'literal' && spanOfPart(value)) || statementAround(frameOf(value, sites), value);
}

function callAt({ note: { code, node } }: Site, inner: Frame | undefined): Call[] {
  const span = spanOf(code, node);
  const call = 'callee' in node ? tokensOf(code, node.callee as Node).at(-1)?.text : undefined;
  const name = inner?.isDetour ? undefined : (routineIn(inner)?.name ?? call);
  return name && isWritten(span) ? [{ name, span }] : [];
}

/** A token made by `##` is not spelt anywhere. */
const isSpelt = ({ start, end, text }: Token): boolean => end - start === text.length;

function literalOf(value: Made): Span[] {
  const { node } = value;
  // Arduino's binary constants are names, but are written and changed as literals are.
  const isLiteral = node.kind === 'literal' || (node.kind === 'name' && /^B[01]{1,8}$/.test(node.name));
  const token = isLiteral ? tokenOf(value) : undefined;
  return token?.run ? [spanOfPart(value) ?? spelling(token)] : token && isSpelt(token) ? [spelling(token)] : [];
}

function namesOf(value: Made): Span[] {
  const isHidden = value.node.kind === 'name' && value.node.name.startsWith('#');
  const token =
    value.node.kind === 'string' ? value.code.tokens[value.node.first] : isHidden ? undefined : tokenOf(value);
  return token ? [...(token.kind === 'name' ? [token] : []), ...macrosOf(token)].map(spelling) : [];
}

const callsUnder = (frame: Frame | undefined): Site[] => stackOf(frame).flatMap((each) => callerOf(each) ?? []);

/** Where an event came from. `values` are those that may have given its bits. */
export function originOf(site: Site, values: readonly Num[], fallback: Span): Origin {
  // The calls under way, innermost first, starting with the one that made the signal.
  const sites = [site, ...callsUnder(site.frame)];
  const made = values.map((value) => value.made);
  const choice = choiceAmong(made, site.frame);
  const chosen = choice && (spanOfPart(choice.value) ?? spanOf(choice.value.code, choice.value.node));
  // What the library makes up, such as a decimal point, comes from the call that had it do so.
  const inLibrary = choice?.value.code.unit === BUILT_IN ? callsUnder(choice.value.frame) : [];
  const written = [...inLibrary, ...sites].find(({ note }) => isWritten(spanOf(note.code, note.node)));
  const ancestry = ancestryOf(made);
  const steps = choice ? [...ancestryOf([choice.value]), ...ancestry] : ancestry;
  const isChosen = choice && chosen && isWritten(chosen);
  return {
    span: isChosen ? chosen : written ? spanOf(written.note.code, written.note.node) : fallback,
    statement: isChosen
      ? statementOf(choice, sites)
      : written
        ? statementAround(written.frame, written.note)
        : fallback,
    literals: distinct(steps.flatMap(literalOf)),
    names: distinct(steps.flatMap(namesOf)),
    calls: sites.flatMap((each, at) => callAt(each, sites[at - 1]?.frame)).reverse(),
  };
}
