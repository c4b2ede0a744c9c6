import { Link } from '../controls/buttons';
import type { Session } from '../model/session';

/** Where the panel's edits went. It stands below the tabs, so that no control moves when it appears. */
export const ChangedFiles = ({ session }: { session: Session }) => (
  <div class="changed-files" role="status">
    {session.state.changed.map(({ uri, fileName, line, isSaved }) => (
      <p key={uri} class={isSaved ? 'saved' : undefined}>
        <span>
          Changed{' '}
          <Link onPress={() => session.send({ type: 'showChange', uri, line })}>
            {fileName}:{line + 1}
          </Link>
          , {isSaved ? 'and saved.' : 'not saved yet.'}
        </span>
        {!isSaved && <Link onPress={() => session.send({ type: 'save', uri })}>Save</Link>}
      </p>
    ))}
  </div>
);
