import { IconButton, Link } from '../controls/buttons';
import type { Session } from '../model/session';

/** Why the panel shows something other than the file as it stands, and what went wrong with the last action. */
export function Notices({ session }: { session: Session }) {
  const { attachment, latest, shown, notice } = session.state;
  const mistake = latest?.findings.find(({ code }) => code === 'syntax');
  return (
    <div class="notices" role="status">
      {latest !== shown && (
        <p>
          {latest?.failure ?? `Syntax error${mistake ? ` at ${mistake.place}` : ''}.`} This is the last whole picture.{' '}
          {latest?.display && <Link onPress={() => session.showLatest()}>Show it as it is</Link>}
        </p>
      )}
      {attachment?.subject.entry !== undefined && (
        <p>
          Only <code>{attachment.subject.entry}</code> is run.{' '}
          <Link onPress={() => session.send({ type: 'wholeFile' })}>Preview the whole file</Link>
        </p>
      )}
      {notice !== undefined && (
        <p class="refusal">
          <span>{notice}</span>
          <IconButton icon="close" label="Dismiss" onPress={() => session.dismissNotice()} />
        </p>
      )}
    </div>
  );
}
