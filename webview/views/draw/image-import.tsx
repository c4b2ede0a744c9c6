import { useState } from 'preact/hooks';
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
  const [tones = run.core.fields.DSPM === MONO_MODE ? 'mono' : 'grey', setTones] = useState<string>();
  const [picked, setPicked] = useState(STATEMENT.value);
  const form = isLcd && picked === STATEMENT.value ? 'statement' : 'array';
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
        <Picker label="Tones" options={TONES} value={tones} onPick={setTones} />
        <Picker label="As" options={isLcd ? [STATEMENT, ARRAY] : [ARRAY]} value={form} onPick={setPicked} />
      </div>
      <p class="quiet">
        {form === 'statement'
          ? 'An image statement goes at the end of the file, after a change of display mode if it needs one.'
          : 'The array opens in a new document, with the register values that send it.'}
      </p>
      <Button
        isPrimary
        onPress={() => session.send({ type: 'importImage', options: { isMono: tones === 'mono', form } })}
      >
        Import PNG…
      </Button>
    </section>
  );
}
