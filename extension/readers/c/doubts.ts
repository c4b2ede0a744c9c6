import { EventKind } from '../../core/trace';
import type { Origin, ReaderFinding, Span } from '../reading';
import { type Attempt, restsOn } from './entry/runs';
import type { Num } from './origin/num';
import { originOf } from './origin/origin';
import type { Shape } from './platform/log';
import { NAMES_DISPLAY } from './platform/roles';
import { Part, type Transcript } from './traffic/transcript';

const UNKNOWNS_JUDGED = 200;
/** The write that an event is a part of is complete within so many more. */
const EVENTS_IN_WRITE = 1000;

/** What the chip took an event as, in a run of so many events. */
type SentAs = (event: number, eventCount: number) => 'command' | 'data' | undefined;

const howToTell = ({ entry }: Attempt): string =>
  `To preview with values of your choice, add a comment that calls the code with them: "// lcd-lens: entry ${
    entry && !/^(main|setup)$|::/.test(entry.name) ? entry.name : 'lcd_init'
  }(…)".`;

export const doubt = (message: string, span: Span): ReaderFinding => ({
  code: 'unknown-value',
  severity: 'info',
  message,
  span,
});

/** The name of the first unknown thing that went into a value. */
function causeOf(sources: readonly Num[]): string | undefined {
  const symbol = sources.find((source) => source.symbol)?.symbol.replace(/#[^.()]*/g, '');
  return /[a-z_][\w.]*(\(\))?/i.exec(symbol?.replace(/^[^a-z_]+/i, '') ?? '')?.[0];
}

/** Of the bytes that could not be worked out, the first instruction, or else the first data. */
function unknownByte(attempt: Attempt, transcript: Transcript, originAt: (event: number) => Origin, sentAs: SentAs) {
  if (!transcript.has(Part.UnknownValue)) return undefined;
  const { kinds, unknownBits, length } = transcript.trace;
  const unknown: number[] = [];
  for (let at = 0; at < length && unknown.length < UNKNOWNS_JUDGED; at++)
    if (unknownBits[at] && (kinds[at] ?? 0) < EventKind.Stop && kinds[at] !== EventKind.I2cStart) unknown.push(at);
  const isSent = (event: number) => sentAs(event, (unknown.at(-1) ?? 0) + EVENTS_IN_WRITE);
  const at = unknown.find((each) => isSent(each) === 'command') ?? unknown.find(isSent);
  if (at === undefined) return undefined;
  const cause = causeOf(transcript.sourcesOf(at));
  const why = cause
    ? `It depends on ${cause}, whose value is not known here.`
    : 'It depends on a value that is not known here.';
  const effect =
    isSent(at) === 'command'
      ? `The settings that it changes are left unknown, and are not checked. ${howToTell(attempt)}`
      : 'The preview marks what it writes as unknown.';
  return doubt(
    `This ${isSent(at) === 'command' ? 'instruction' : 'value'} could not be worked out. ${why} ${effect}`,
    originAt(at).span,
  );
}

const namesSender = (name: string): boolean =>
  NAMES_DISPLAY.test(name) &&
  /cmd|comm|dat|write|send|put|print|str|clear|clr|goto|cursor|pos|locate|home|init/i.test(name) &&
  !/i2c|spi|gpio|pin|port|pwm|light/i.test(name);

/** A call that is the display's by its name, but sent nothing that could be read. */
function unreadStep(attempt: Attempt, transcript: Transcript, fallback: Span): ReaderFinding | undefined {
  const { signals, from } = attempt;
  const isSuspect = ({ kind, hasBody, name }: Shape) => kind === 'call' && !hasBody && namesSender(name);
  if (!signals.has(isSuspect)) return undefined;
  const sending = new Set<Shape>();
  const silent = new Map<Shape, number>();
  let last: Shape | undefined;
  for (let at = 0; at < signals.length; at++) {
    const shape = signals.shapeAt(at);
    if (shape.kind !== 'call') continue;
    if ((transcript.parts[at] ?? 0) & Part.Value) {
      if (shape !== last) sending.add(shape);
      last = shape;
    } else if (!shape.hasBody && at >= from && !silent.has(shape)) silent.set(shape, at);
  }
  const read = new Set([...sending].map(({ name }) => name));
  for (const [shape, at] of silent) {
    const { name } = shape;
    // What a transcript that was cut short lacks may have been sent all the same.
    if (!isSuspect(shape) || read.has(name) || transcript.cut) continue;
    const tell = `Add its folder to the include folders, or say what it sends: "// lcd-lens: command ${name}" or "data ${name}".`;
    return doubt(
      `The body of ${name} was not found, so what it sends is not shown. ${tell}`,
      originOf(signals.siteAt(at), [], fallback).span,
    );
  }
  return undefined;
}

const ENDINGS = {
  'main loop': 'This loop did not end, so it is taken to be the main loop, and nothing after it is shown.',
  throw: 'An exception or a longjmp leaves here. Neither is modelled, so nothing after it is shown.',
};

/** Says once what could not be worked out, and where the run was ended on an assumption. */
export function doubtsOf(
  attempt: Attempt,
  transcript: Transcript,
  originAt: (event: number) => Origin,
  sentAs: SentAs,
  fallback: Span,
): ReaderFinding[] {
  const { assumptions } = attempt;
  const picked = () => {
    const branch = assumptions
      .slice(0, UNKNOWNS_JUDGED)
      .find((each) => each.kind === 'branch' && restsOn(attempt, each));
    const message = 'This condition could not be worked out, so the preview follows the branch that sends most.';
    return branch && doubt(`${message} ${howToTell(attempt)}`, originOf(branch, [], fallback).span);
  };
  const first =
    unknownByte(attempt, transcript, originAt, sentAs) ?? picked() ?? unreadStep(attempt, transcript, fallback);
  const endings = assumptions.flatMap((each) =>
    each.kind === 'branch' ? [] : doubt(ENDINGS[each.kind], originOf(each, [], fallback).span),
  );
  return [first ?? [], endings].flat();
}
