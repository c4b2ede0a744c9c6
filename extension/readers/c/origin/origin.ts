import type { Call, Origin, Span } from '../../reading';
import { type Frame, stackOf } from '../evaluate/frame';
import { bytesOfLiteral } from '../evaluate/literals';
import { partsOf } from '../evaluate/shapes';
import type { Site } from '../evaluate/signal';
import type { Node } from '../parse/syntax';
import { BUILT_IN } from '../preprocess/lexer';
import { macrosOf, siteOf, spelling } from '../preprocess/source-map';
import type { Token } from '../preprocess/token';
import { spanOf, tokensOf, wholeSpanOf } from '../program/code';
import type { Num } from '../values/value';
import { type Choice, choiceAmong } from './choice';
import { historyOf, tokenOf } from './history';

const isWritten = ({ file }: Span): boolean => file !== BUILT_IN;

function distinct(spans: readonly Span[]): Span[] {
  return [...new Map(spans.filter(isWritten).map((span) => [`${span.start} ${span.end} ${span.file}`, span])).values()];
}

/** One number of a run, or one character of a string. A string in a `#define` is shown where that is used. */
function spanOfPart({ node, frame, part }: Num): Span | undefined {
  const token = node && frame?.code.tokens[node.first];
  if (token?.run)
    return { file: token.file, start: token.run.starts[part] ?? token.start, end: token.run.ends[part] ?? token.end };
  const byte = node?.kind === 'string' && frame ? bytesOfLiteral(frame, node)[part] : undefined;
  if (!byte) return undefined;
  const site = siteOf(byte.token);
  const isOwn = site.start === byte.token.start && site.end - site.start === byte.token.text.length;
  return isOwn ? { file: site.file, start: site.start + byte.start, end: site.start + byte.end } : site;
}

/** The innermost statement around a node. */
function statementAround({ frame, node }: Site): Span {
  const body = frame.routine?.body;
  const holds = (part: Node) => part.first <= node.first && part.last >= node.last;
  const parts = body?.code === frame.code ? partsOf(body.syntax) : [];
  const statement = parts.findLast((part) => /^(expression|declare|return)$/.test(part.kind) && holds(part));
  return wholeSpanOf(frame.code, statement ?? node);
}

function statementOf({ value, entry }: Choice, site: Site): Span {
  const row = entry?.node?.kind === 'list' ? entry.node.items[entry.part]?.value : undefined;
  if (row && entry?.frame) return wholeSpanOf(entry.frame.code, row);
  return (value.node?.kind === 'literal' && spanOfPart(value)) || statementAround(site);
}

/** The calls under way, innermost first, starting with the one that made the signal. */
function sitesOf(site: Site): Site[] {
  return [
    site,
    ...stackOf(site.frame).flatMap(({ caller, site: node }) => (caller && node ? [{ frame: caller, node }] : [])),
  ];
}

function callAt({ frame, node }: Site, inner: Frame | undefined): Call[] {
  const span = spanOf(frame.code, node);
  const call = 'callee' in node ? tokensOf(frame.code, node.callee as Node).at(-1)?.text : undefined;
  const name = inner?.routine?.syntax.name ?? call;
  return name && isWritten(span) ? [{ name, span }] : [];
}

/** A token made by `##` is not spelt anywhere. */
const isSpelt = ({ start, end, text }: Token): boolean => end - start === text.length;

function literalOf(value: Num): Span[] {
  // Arduino's binary constants are names, but are written and changed as literals are.
  const isLiteral =
    value.node?.kind === 'literal' || (value.node?.kind === 'name' && /^B[01]{1,8}$/.test(value.node.name));
  const token = isLiteral ? tokenOf(value) : undefined;
  return token?.run ? [spanOfPart(value) ?? spelling(token)] : token && isSpelt(token) ? [spelling(token)] : [];
}

function namesOf(value: Num): Span[] {
  const token =
    tokenOf(value) ?? (value.node?.kind === 'string' ? value.frame?.code.tokens[value.node.first] : undefined);
  return token ? [...(token.kind === 'name' ? [token] : []), ...macrosOf(token)].map(spelling) : [];
}

/** Where an event came from. `values` are those that may have given its bits. */
export function originOf(site: Site, values: readonly Num[], fallback: Span): Origin {
  const sites = sitesOf(site);
  const choice = choiceAmong(values, site.frame);
  const { frame, node } = choice?.value ?? {};
  const chosen = choice &&
    frame &&
    node && { span: spanOfPart(choice.value) ?? spanOf(frame.code, node), site: { frame, node } };
  const written = sites.find((each) => isWritten(spanOf(each.frame.code, each.node)));
  const history = historyOf(values);
  const steps = choice ? [...historyOf([choice.value]), ...history] : history;
  const isChosen = choice && chosen && isWritten(chosen.span);
  return {
    span: isChosen ? chosen.span : written ? spanOf(written.frame.code, written.node) : fallback,
    statement: isChosen ? statementOf(choice, chosen.site) : written ? statementAround(written) : fallback,
    literals: distinct(steps.flatMap(literalOf)),
    names: distinct(steps.flatMap(namesOf)),
    calls: sites.flatMap((each, at) => callAt(each, sites[at - 1]?.frame)).reverse(),
  };
}
