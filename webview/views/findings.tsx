import { Link } from '../controls/buttons';
import { Icon } from '../controls/icon';
import { Prose } from '../controls/prose';
import type { ShownFinding } from '../model/judgement';
import type { Session } from '../model/session';

/** More would only slow the panel. The Problems view has them all. */
const MOST_SHOWN = 100;

export const FixLinks = ({ session, finding, most }: { session: Session; finding: number; most?: number }) => (
  <>
    {session.state.fixes[finding]?.slice(0, most).map((title) => (
      <span key={title} class="fix">
        <Icon name="fix" />
        <Link onPress={() => session.write({ kind: 'fix', finding, title })}>
          <Prose text={title} />
        </Link>
      </span>
    ))}
  </>
);

function Fixes({ session, finding }: { session: Session; finding: number }) {
  const titles = session.state.fixes[finding];
  return (
    <>
      <Link onPress={() => session.listFixes(finding)}>Fixes</Link>
      {titles?.length === 0 && <span class="quiet">none that is safe to make</span>}
      <FixLinks session={session} finding={finding} />
    </>
  );
}

export function FindingList({ session, findings }: { session: Session; findings: readonly ShownFinding[] }) {
  // A repair of what only follows from a syntax error would be a wrong one.
  const isBroken = session.state.latest?.isBroken;
  if (findings.length === 0) return <p class="quiet">No rule finds a fault in this sequence.</p>;
  return (
    <ul class="findings">
      {findings.slice(0, MOST_SHOWN).map(({ code, severity, message, place, target }, index) => (
        <li key={index}>
          <Icon name={severity === 'hint' ? 'info' : severity} />
          <div>
            <p>
              <span class="unseen">{severity}: </span>
              <Prose text={message} />
            </p>
            <p class="details">
              <code>{code}</code>
              <Link onPress={() => session.reveal(target)}>Go to {place}</Link>
              {'finding' in target && (code === 'syntax' || !isBroken) && (
                <Fixes session={session} finding={target.finding} />
              )}
            </p>
          </div>
        </li>
      ))}
      {findings.length > MOST_SHOWN && (
        <li class="quiet">The Problems view has {findings.length - MOST_SHOWN} more.</li>
      )}
    </ul>
  );
}
