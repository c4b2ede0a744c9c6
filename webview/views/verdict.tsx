import type { ComponentChildren } from 'preact';
import { useEffect } from 'preact/hooks';
import type { SyntaxFault, Target } from '../../extension/core/preview/snapshot';
import { Link } from '../controls/buttons';
import { Icon, type IconName } from '../controls/icon';
import { Prose } from '../controls/prose';
import type { Judgement } from '../model/judgement';
import type { Session } from '../model/session';
import { FixLinks } from './findings';
import type { ViewProps } from './props';

/** Some fixes are searches, so they wait for a pause in the typing. */
const FIX_DELAY_MS = 200;

interface SentenceProps {
  readonly session: Session;
  readonly icon: IconName;
  readonly cause: { readonly place: string; readonly target: Target } | undefined;
  readonly children: ComponentChildren;
}

/** With a link to its cause, and the first fix of that. */
function Sentence({ session, icon, cause, children }: SentenceProps) {
  const finding = cause && 'finding' in cause.target ? cause.target.finding : undefined;
  useEffect(() => {
    if (finding === undefined) return;
    const timer = setTimeout(() => session.listFixes(finding), FIX_DELAY_MS);
    return () => clearTimeout(timer);
  }, [finding, session.state.latest]);
  return (
    <div class="verdict">
      <Icon name={icon} />
      <p>
        <span role="status">{children}</span>{' '}
        {cause && <Link onPress={() => session.reveal(cause.target)}>Go to {cause.place}</Link>}
        {finding !== undefined && <FixLinks session={session} finding={finding} most={1} />}
      </p>
    </div>
  );
}

export const SyntaxVerdict = ({ session, error }: { session: Session; error: SyntaxFault }) => (
  <Sentence session={session} icon="error" cause={error}>
    Syntax error at {error.place}. {error.message}
  </Sentence>
);

interface VerdictProps extends ViewProps {
  readonly judgement: Judgement;
}

function iconOf({ bench: { glass, isAtEnd }, judgement: { cause } }: VerdictProps): IconName {
  if (cause?.severity === 'error') return 'error';
  if (glass.state === 'good' && !cause) return 'good';
  return !isAtEnd || glass.state === 'unknown' ? 'info' : 'warning';
}

/** A syntax error always leads, since whatever else is wrong may only follow from it. */
export function Verdict(props: VerdictProps) {
  const { session, bench, judgement } = props;
  const error = session.state.latest?.syntaxError;
  if (error) return <SyntaxVerdict session={session} error={error} />;
  return (
    <Sentence session={session} icon={iconOf(props)} cause={judgement.cause}>
      {!bench.isAtEnd && <span class="quiet">{bench.step < 0 ? 'At power-on' : `After step ${bench.step + 1}`}: </span>}
      <Prose text={judgement.headline} />
    </Sentence>
  );
}
