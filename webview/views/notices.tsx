import { IconButton, Link } from '../controls/buttons';
import { Prose } from '../controls/prose';
import type { Session } from '../model/session';

/** Why the panel shows something other than the file as it stands, and what went wrong with the last action. */
export function Notices({ session }: { session: Session }) {
  const { attachment, latest, shown, notice } = session.state;
  return (
    <div class="notices" role="status">
      {latest !== shown && (
        <p>
          {latest?.failure} This is the last whole picture.{' '}
          {latest?.display && <Link onPress={() => session.showLatest()}>Show it as it is</Link>}
        </p>
      )}
      {latest === shown && shown?.syntaxError && shown.display && <p>The picture leaves out what cannot be read.</p>}
      {attachment?.subject.entry !== undefined && (
        <p>
          Only <code>{attachment.subject.entry}</code> is run.{' '}
          <Link onPress={() => session.send({ type: 'wholeFile' })}>Preview the whole file</Link>
        </p>
      )}
      {notice !== undefined && (
        <p class="refusal">
          <span>
            <Prose text={notice} />
          </span>
          <IconButton icon="close" label="Dismiss" onPress={() => session.dismissNotice()} />
        </p>
      )}
    </div>
  );
}
