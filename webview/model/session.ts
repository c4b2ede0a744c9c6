import type { Attachment, ChangedFile, FromPanel, ToPanel } from '../../extension/core/preview/messages';
import type { Wish } from '../../extension/core/preview/requests';
import type { Target } from '../../extension/core/preview/snapshot';
import { isSameSubject, type Snapshot } from '../../extension/core/preview/snapshot';
import { type Choices, DEFAULTS, FRESH } from './choices';

interface Stored {
  readonly attachment?: Attachment | undefined;
  readonly choices: Choices;
  /** Of the run that the chosen step belongs to. */
  readonly digest?: string | undefined;
}

interface SessionState extends Stored {
  /** False until the extension has said what the panel is attached to. */
  readonly isConnected: boolean;
  readonly latest?: Snapshot | undefined;
  /** `latest`, or an earlier one while the source is half typed. */
  readonly shown?: Snapshot | undefined;
  /** A change that is shown already, but is not in the source yet. */
  readonly draft?: Wish | undefined;
  /** The titles of the fixes for `latest`, by finding. */
  readonly fixes: Readonly<Record<number, readonly string[]>>;
  readonly notice?: string | undefined;
  readonly changed: readonly ChangedFile[];
  readonly isPlaying: boolean;
}

export interface Host {
  postMessage(message: FromPanel): void;
  getState(): Stored | undefined;
  setState(state: Stored): unknown;
}

/** The panel's state and its conversation with the extension, without any DOM. */
export class Session {
  state: SessionState;
  private isWriting = false;
  private isDragging = false;
  private readonly waiting: Wish[] = [];

  constructor(
    private readonly host: Host,
    private readonly onChange: () => void,
  ) {
    const stored = host.getState();
    this.state = {
      ...stored,
      choices: { ...DEFAULTS, ...stored?.choices },
      isConnected: false,
      fixes: {},
      changed: [],
      isPlaying: false,
    };
    this.send({ type: 'ready' });
    this.send({ type: 'followCursor', isOn: this.state.choices.followsCursor });
  }

  send(message: FromPanel): void {
    this.host.postMessage(message);
  }

  receive(message: ToPanel): void {
    const { latest, fixes, choices } = this.state;
    if (message.type === 'attached') this.attach(message.attachment);
    else if (message.type === 'snapshot') this.accept(message.snapshot);
    else if (message.type === 'edited') this.writeNext();
    else if (message.type === 'notice') this.update({ notice: message.text });
    else if (message.type === 'changed') this.update({ changed: message.files });
    else if (message.type === 'play') this.setPlaying(true);
    else if (message.type === 'cursor') choices.followsCursor && this.choose({ step: message.step });
    else if (message.revision === latest?.revision)
      this.update({ fixes: { ...fixes, [message.finding]: message.titles } });
  }

  choose(choices: Partial<Choices>): void {
    this.update({ choices: { ...this.state.choices, ...choices } });
    const { attachment, digest } = this.state;
    this.host.setState({ attachment, digest, choices: this.state.choices });
    if (choices.followsCursor !== undefined) this.send({ type: 'followCursor', isOn: choices.followsCursor });
  }

  reveal(target: Target): void {
    const snapshot = 'event' in target ? this.state.shown : this.state.latest;
    if (snapshot) this.send({ type: 'reveal', revision: snapshot.revision, target });
  }

  /** Goes to a step, which the editor marks. `event` is the one that sent it. */
  goTo(step: number | undefined, event: number | undefined): void {
    this.choose({ step });
    if (this.state.shown) this.send({ type: 'markStep', revision: this.state.shown.revision, event });
  }

  /** The glyphs that are drawn for this file but not in it yet, by slot. */
  get sketches(): Choices['sketches'][string] {
    return this.state.choices.sketches[this.state.attachment?.subject.uri ?? ''] ?? {};
  }

  sketch(slot: number, rows: readonly number[]): void {
    const { attachment, choices } = this.state;
    this.choose({
      sketches: { ...choices.sketches, [attachment?.subject.uri ?? '']: { ...this.sketches, [slot]: rows } },
    });
  }

  setPlaying(isPlaying: boolean): void {
    this.update({ isPlaying });
  }

  listFixes(finding: number): void {
    if (this.state.latest) this.send({ type: 'listFixes', revision: this.state.latest.revision, finding });
  }

  /** Shows a change without writing it, until `release`. */
  tryOut(draft: Wish): void {
    this.isDragging = true;
    this.update({ draft });
  }

  /** Ends a drag with one edit. */
  release(): void {
    if (this.isDragging && this.state.draft) this.write(this.state.draft);
  }

  /** One edit is under way at a time, so that each is made against the result of the one before. */
  write(wish: Wish): void {
    this.isDragging = false;
    if (isSameControl(this.waiting.at(-1), wish)) this.waiting.pop();
    this.waiting.push(wish);
    this.update({ draft: wish, notice: undefined });
    if (!this.isWriting) this.writeNext();
  }

  showLatest(): void {
    if (this.state.latest) this.show(this.state.latest);
  }

  dismissNotice(): void {
    this.update({ notice: undefined });
  }

  private update(changes: Partial<SessionState>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  private attach(attachment: Attachment | undefined): void {
    const isSame = isSameSubject(this.state.attachment?.subject, attachment?.subject);
    if (!isSame) this.waiting.length = 0;
    const forgotten = isSame
      ? {}
      : { latest: undefined, shown: undefined, draft: undefined, notice: undefined, fixes: {}, isPlaying: false };
    this.state = { ...this.state, ...forgotten, attachment, isConnected: true };
    this.choose(isSame ? {} : FRESH);
  }

  private accept(snapshot: Snapshot): void {
    const { shown, latest, fixes } = this.state;
    if (snapshot.revision === latest?.revision) return;
    const isHeld = snapshot.isBroken && shown?.display && !shown.isBroken;
    // A finding that stays keeps its fixes, or their links would flicker with every key. The server checks them again.
    const stays = (finding: number) => latest?.findings[finding]?.message === snapshot.findings[finding]?.message;
    const kept = Object.fromEntries(Object.entries(fixes).filter(([finding]) => stays(Number(finding))));
    this.state = { ...this.state, latest: snapshot, fixes: kept };
    if (isHeld) this.onChange();
    else this.show(snapshot);
  }

  /** A change to what is sent may lie beyond the chosen step, so the panel goes to the end, where it shows. */
  private show(snapshot: Snapshot): void {
    const { shown, draft, choices, isPlaying } = this.state;
    const digest = snapshot.display?.digest;
    const isChanged = digest !== this.state.digest;
    // A glyph is edited as it stands at the step, and the cursor brings a step of its own.
    const keepsStep = !isChanged || (draft ? draft.kind === 'glyph' : choices.followsCursor);
    this.state = {
      ...this.state,
      shown: snapshot,
      digest,
      notice: undefined,
      isPlaying: isPlaying && !(shown && isChanged),
    };
    this.choose(keepsStep ? {} : { step: undefined });
  }

  private writeNext(): void {
    const wish = this.waiting.shift();
    const revision = (wish?.kind === 'fix' ? this.state.latest : this.state.shown)?.revision;
    this.isWriting = wish !== undefined && revision !== undefined;
    if (wish && revision !== undefined) this.send({ type: 'edit', revision, wish });
    else if (!this.isDragging) this.update({ draft: undefined });
  }
}

/** Whether the later wish makes the earlier one pointless. */
function isSameControl(earlier: Wish | undefined, later: Wish): boolean {
  if (earlier?.kind === 'glyph' && later.kind === 'glyph') return earlier.slot === later.slot;
  return (
    earlier?.kind === 'fields' &&
    later.kind === 'fields' &&
    Object.keys(earlier.fields).every((key) => key in later.fields)
  );
}
