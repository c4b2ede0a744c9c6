import { EventKind } from '../../core/trace';
import type { Origin, ReaderFinding, Span } from '../reading';
import { type Attempt, restsOn } from './entry/runs';
import { originOf } from './origin/origin';
import { NAMES_DISPLAY } from './platform/roles';
import { sourcesOf, type WireEvent } from './traffic/events';

const UNKNOWNS_JUDGED = 200;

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
  const symbol = sourcesOf(event)
    .find((source) => source.symbol)
    ?.symbol.replace(/#[^.()]*/g, '');
  return /[a-z_][\w.]*(\(\))?/i.exec(symbol?.replace(/^[^a-z_]+/i, '') ?? '')?.[0];
}

/** Of the bytes that could not be worked out, the first instruction, or else the first data. */
function unknownByte(
  attempt: Attempt,
  events: readonly WireEvent[],
  originAt: (event: number) => Origin,
  isSent: (event: number) => 'command' | 'data' | undefined,
) {
  const unknown: number[] = [];
  events.forEach(({ kind, unknown: bits }, at) => {
    if (bits && kind < EventKind.Stop && kind !== EventKind.I2cStart && unknown.length < UNKNOWNS_JUDGED)
      unknown.push(at);
  });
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

const namesSender = (name: string): boolean =>
  NAMES_DISPLAY.test(name) &&
  /cmd|comm|dat|write|send|put|print|str|clear|clr|goto|cursor|pos|locate|home|init/i.test(name) &&
  !/i2c|spi|gpio|pin|port|pwm|light/i.test(name);

/** A call that is the display's by its name, but sent nothing that could be read. */
function unreadStep(attempt: Attempt, events: readonly WireEvent[], fallback: Span): ReaderFinding | undefined {
  const { signals, from } = attempt;
  const isSending = new Uint8Array(signals.length);
  for (const { kind, at } of events) if (kind < EventKind.Stop) isSending[at] = 1;
  const isRead = (name: string) =>
    signals.some((signal, at) => isSending[at] && signal.kind === 'call' && signal.name === name);
  const judged = new Set<string>();
  for (let at = from, signal = signals[at]; signal; signal = signals[++at]) {
    if (signal.kind !== 'call' || signal.hasBody || isSending[at] || judged.has(signal.name)) continue;
    const { name } = signal;
    judged.add(name);
    if (!namesSender(name) || isRead(name)) continue;
    const tell = `Add its folder to the include folders, or say what it sends: "// lcd-lens: command ${name}" or "data ${name}".`;
    return doubt(
      `The body of ${name} was not found, so what it sends is not shown. ${tell}`,
      originOf(signal, [], fallback).span,
    );
  }
  return undefined;
}

const ENDINGS = {
  'main loop': 'This loop did not end, so it is taken to be the main loop, and nothing after it is shown.',
  throw: 'An exception is thrown here. Exceptions are not modelled, so nothing after it is shown.',
};

/** Says once what could not be worked out, and where the run was ended on an assumption. */
export function doubtsOf(
  attempt: Attempt,
  events: readonly WireEvent[],
  originAt: (event: number) => Origin,
  isSent: (event: number) => 'command' | 'data' | undefined,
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
  const first = unknownByte(attempt, events, originAt, isSent) ?? picked() ?? unreadStep(attempt, events, fallback);
  const endings = assumptions.flatMap((each) =>
    each.kind === 'branch' ? [] : doubt(ENDINGS[each.kind], originOf(each, [], fallback).span),
  );
  return [first ?? [], endings].flat();
}
