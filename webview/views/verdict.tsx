import { useEffect } from 'preact/hooks';
import { Link } from '../controls/buttons';
import { Icon, type IconName } from '../controls/icon';
import type { Judgement } from '../model/judgement';
import { FixLinks } from './findings';
import type { ViewProps } from './props';

/** Some fixes are searches, so they wait for a pause in the typing. */
const FIX_DELAY_MS = 200;

function iconOf({ bench: { glass, isAtEnd }, judgement: { cause } }: VerdictProps): IconName {
  if (cause?.severity === 'error') return 'error';
  if (glass.state === 'good' && !cause) return 'good';
  return !isAtEnd || glass.state === 'unknown' ? 'info' : 'warning';
}

interface VerdictProps extends ViewProps {
  readonly judgement: Judgement;
}

export function Verdict(props: VerdictProps) {
  const { session, bench } = props;
  const { headline, cause } = props.judgement;
  const finding = cause && 'finding' in cause.target ? cause.target.finding : undefined;
  useEffect(() => {
    if (finding === undefined) return;
    const timer = setTimeout(() => session.listFixes(finding), FIX_DELAY_MS);
    return () => clearTimeout(timer);
  }, [finding, session.state.shown]);
  return (
    <div class="verdict">
      <Icon name={iconOf(props)} />
      <p>
        <span role="status">
          {!bench.isAtEnd && (
            <span class="quiet">{bench.step < 0 ? 'At power-on' : `After step ${bench.step + 1}`}: </span>
          )}
          {headline}
        </span>{' '}
        {cause && <Link onPress={() => session.reveal(cause.target)}>Go to {cause.place}</Link>}
        {finding !== undefined && <FixLinks session={session} finding={finding} most={1} />}
      </p>
    </div>
  );
}
