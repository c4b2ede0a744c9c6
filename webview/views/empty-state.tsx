import type { ComponentChildren } from 'preact';
import { Button } from '../controls/buttons';
import { findingsOf } from '../model/judgement';
import type { Session } from '../model/session';
import { FindingList } from './findings';
import { Notices } from './notices';
import { SyntaxVerdict } from './verdict';

interface MessageProps {
  readonly title: string;
  readonly children: ComponentChildren;
  readonly after?: ComponentChildren;
}

export const Message = ({ title, children, after }: MessageProps) => (
  <div class="empty">
    <div class="empty-glass" aria-hidden="true" />
    <h1>{title}</h1>
    <p>{children}</p>
    {after}
  </div>
);

const HINTS = {
  lcd: ['Name the module or the chip on a line of its own:', 'module mccog21605'],
  c: ['If it does drive one, name the chip and the function in a comment:', '// lcd-lens: chip st7032, entry lcd_init'],
  asm: ['If it does drive one, name the chip in a comment:', '; lcd-lens: chip st7032'],
} as const;

export function EmptyState({ session }: { session: Session }) {
  const { attachment, shown } = session.state;
  const actions = (
    <div class="actions">
      <Button isPrimary onPress={() => session.send({ type: 'command', name: 'newInitSequence' })}>
        New Init Sequence
      </Button>
      <Button onPress={() => session.send({ type: 'command', name: 'openExample' })}>Open Example</Button>
      {attachment?.isPinned && <Button onPress={() => session.send({ type: 'pin', isPinned: false })}>Unpin</Button>}
    </div>
  );
  if (!attachment) {
    return (
      <Message title="Nothing to preview yet" after={actions}>
        Open a .lcd file, a C or Arduino driver, or an 8051 listing, and its glass appears here.
      </Message>
    );
  }
  if (!shown) return <p class="reading-file">Reading {attachment.fileName}…</p>;
  if (!shown.language) return <Message title={`${attachment.fileName} could not be read`}>{shown.failure}</Message>;
  if (shown.syntaxError) {
    const error = <SyntaxVerdict session={session} error={shown.syntaxError} />;
    return (
      <Message title={`${attachment.fileName} cannot be read as it stands`} after={error}>
        No display code was found in the rest of it.
      </Message>
    );
  }
  const [hint, example] = HINTS[shown.language];
  const findings = findingsOf(shown);
  const after = (
    <>
      <code>{example}</code>
      {actions}
      <Notices session={session} />
      {findings.length > 0 && <FindingList session={session} findings={findings} />}
    </>
  );
  return (
    <Message title={`No display code in ${attachment.fileName}`} after={after}>
      {hint}
    </Message>
  );
}
