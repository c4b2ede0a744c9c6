import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXPORT_FORMATS, exportRun } from '../../extension/readers/export';
import { formatScript } from '../../extension/readers/lcd/format';
import { wordsOf } from '../../extension/readers/lcd/words';
import { analyseText } from '../helpers';
import { EXAMPLES, textOf } from '../lcd/example-files';
import { stepsIn } from '../lcd/sent';
import { expectRangesInside, mutate, mutationsOf } from './mutation';
import { runs } from './runs';

/** Without their pictures and long fills, which only take time. */
const SEEDS = EXAMPLES.filter((name) => /\.(lcd|asm)$/.test(name)).map((name) => ({
  name,
  text: textOf(name).replace(/repeat \w+ \* \d+/g, 'repeat 2'),
}));

const PIECES = [
  ...'{}()"\'\\,=#;:$@/*-?.\n\r\t\0 ０“🙂\ud800\u2028',
  ...'repeat|glyph|const|wait|reset|read data|constructor|__proto__|toString|0x|1e999|99999|-1|1/0|0.5|<<|lcd-lens:'.split(
    '|',
  ),
  ...'MACRO|ENDM|IF|ENDIF|EQU|ORG|DB|RET|ACALL|POP ACC|PUSH ACC|@A+DPTR|SP|INCLUDE'.split('|'),
];

const mutations = mutationsOf(
  SEEDS.map(({ text }) => text),
  PIECES,
  6,
);

async function expectSound(name, text) {
  const analysis = await analyseText(name, text);
  expectRangesInside(analysis, analysis.request.language === 'lcd' ? wordsOf(analysis.reading) : []);
  return analysis;
}

async function expectFormattingSafe(name, analysis) {
  const format = ({ reading }) =>
    formatScript(
      reading.script,
      '  ',
      reading.findings.flatMap(({ code, span }) => (code === 'syntax' ? span : [])),
    );
  const commentsOf = ({ reading }) => reading.script.comments.map(({ text }) => text.trimEnd());
  const formatted = await analyseText(name, format(analysis));
  expect(stepsIn(formatted)).toBe(stepsIn(analysis));
  expect(commentsOf(formatted)).toEqual(commentsOf(analysis));
  expect(formatted.outcome?.board).toEqual(analysis.outcome?.board);
}

describe.each(SEEDS)('$name', ({ name, text }) => {
  test('every prefix', async () => {
    for (let end = 0; end <= text.length; end++) await expectSound(name, text.slice(0, end));
  });

  test('mutations', { timeout: 0 }, async () => {
    const property = fc.asyncProperty(mutations, async (changes) => {
      const analysis = await expectSound(name, changes.reduce(mutate, text));
      if (analysis.reading.trace.length > 5000) return;
      for (const { id } of EXPORT_FORMATS) exportRun(analysis, id);
      if (analysis.request.language === 'lcd') await expectFormattingSafe(name, analysis);
    });
    await fc.assert(property, runs(name.endsWith('.asm') ? 150 : 40));
  });
});
