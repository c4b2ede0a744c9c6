import { MONO_MODE } from '../../../extension/core/chips/graphic/registers';
import { Button } from '../../controls/buttons';
import { Picker } from '../../controls/picker';
import type { ViewProps } from '../props';

const TONES = [
  { value: 'grey', text: '16 greys' },
  { value: 'mono', text: 'Dithered mono' },
];
const ARRAY = { value: 'array', text: 'C array' };
const STATEMENT = { value: 'statement', text: 'Statement' };

export function ImageImport({ session, bench: { run } }: ViewProps) {
  const isLcd = session.state.shown?.language === 'lcd';
  const { importAs } = session.state.choices;
  const isMono = importAs.isMono ?? run.core.fields.DSPM === MONO_MODE;
  const form = isLcd ? (importAs.form ?? 'statement') : 'array';
  const setTones = (tones: string) => session.choose({ importAs: { ...importAs, isMono: tones === 'mono' } });
  const setForm = (to: string) =>
    session.choose({ importAs: { ...importAs, form: to === 'array' ? to : 'statement' } });
  const onImport = () => {
    // The picture goes at the end, so that is where it shows.
    if (form === 'statement') session.choose({ step: undefined });
    session.send({ type: 'importImage', options: { isMono, form } });
  };
  const { columns, rows } = run.chip.defaultSize;
  return (
    <section class="import">
      <h2>
        Import a picture{' '}
        <span class="quiet">
          up to {columns} × {rows}
        </span>
      </h2>
      <div class="pickers">
        <Picker label="Tones" options={TONES} value={isMono ? 'mono' : 'grey'} onPick={setTones} />
        <Picker label="As" options={isLcd ? [STATEMENT, ARRAY] : [ARRAY]} value={form} onPick={setForm} />
      </div>
      <p class="quiet">
        {form === 'statement'
          ? 'An image statement goes at the end of the file, after a change of display mode and a clear if it needs them.'
          : 'The array opens in a new document, with the register values that send it.'}
      </p>
      <Button isPrimary onPress={onImport}>
        Import PNG…
      </Button>
    </section>
  );
}
