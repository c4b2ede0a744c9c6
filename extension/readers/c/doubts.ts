import { EventKind } from '../../core/trace';
import type { Origin, ReaderFinding, Span } from '../reading';
import type { Attempt } from './entry/runs';
import { NAMES_DISPLAY } from './library/roles';
import { historyOf } from './origin/history';
import { originOf } from './origin/origin';
import { sourcesOf, type WireEvent } from './traffic/events';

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
function causeOf(event: WireEvent): string | undefined {
  const named = historyOf(sourcesOf(event)).findLast(({ unknown, symbol }) => unknown && /^[a-z_]/i.test(symbol));
  return named?.symbol.replace(/#-?\d+/g, '');
}

/** Of the bytes that could not be worked out, the first instruction, or else the first data. */
function unknownByte(
  attempt: Attempt,
  events: readonly WireEvent[],
  originAt: (event: number) => Origin,
  isSent: (event: number) => 'command' | 'data' | undefined,
) {
  const unknown = events
    .flatMap((event, at) =>
      event.unknown && event.kind < EventKind.Stop && event.kind !== EventKind.I2cStart ? [at] : [],
    )
    .slice(0, 200);
  const at = unknown.find((each) => isSent(each) === 'command') ?? unknown.find(isSent);
  const event = events[at ?? -1];
  if (at === undefined || !event) return undefined;
  const cause = causeOf(event);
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

/** A call that is the display's by its name, but sent nothing that could be read; or a branch that had to be picked. */
function unreadStep(attempt: Attempt, events: readonly WireEvent[], fallback: Span): ReaderFinding | undefined {
  const { signals, from } = attempt;
  const sent = events.filter(({ kind }) => kind < EventKind.Stop).map(({ at }) => at);
  const sending = new Set(sent);
  const senders = new Set(
    sent.map((at) => signals[at]).flatMap((signal) => (signal?.kind === 'call' ? [signal.name] : [])),
  );
  for (let at = from, signal = signals[at]; signal; signal = signals[++at]) {
    if (signal.kind === 'guess') {
      const end = at + signal.length;
      if (!sent.some((time) => time > at && time <= end)) continue;
      const { span } = originOf(signal, [signal.condition], fallback);
      return doubt(
        `This condition could not be worked out, so the preview follows the branch that sends most. ${howToTell(attempt)}`,
        span,
      );
    }
    if (signal.kind !== 'call' || signal.hasBody || sending.has(at) || senders.has(signal.name)) continue;
    if (
      !NAMES_DISPLAY.test(signal.name) ||
      !/cmd|comm|dat|write|send|put|print|str|clear|clr|goto|cursor|pos|locate|home|init/i.test(signal.name) ||
      /i2c|spi|gpio|pin|port|pwm|light/i.test(signal.name)
    )
      continue;
    const tell = `Add its folder to the include folders, or say what it sends: "// lcd-lens: command ${signal.name}" or "data ${signal.name}".`;
    return doubt(
      `The body of ${signal.name} was not found, so what it sends is not shown. ${tell}`,
      originOf(signal, [], fallback).span,
    );
  }
  return undefined;
}

/** Says once what could not be worked out. */
export function doubtIn(
  attempt: Attempt,
  events: readonly WireEvent[],
  originAt: (event: number) => Origin,
  isSent: (event: number) => 'command' | 'data' | undefined,
  fallback: Span,
): ReaderFinding | undefined {
  return unknownByte(attempt, events, originAt, isSent) ?? unreadStep(attempt, events, fallback);
}
