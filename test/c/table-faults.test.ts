import { describe, expect, test } from 'vitest';
import { analyseText, textAt } from '../helpers';

const ROWS = [
  [0x00, 0x0001, 50],
  [0x01, 0x0000, 0],
  [0x02, 0x014c, 1],
  [0x04, 0x0461, 0],
  [0x05, 106, 0],
  [0x03, 0x0040, 10],
  [0x03, 0x0060, 10],
  [0x03, 0x0070, 100],
  [0x07, 0x0001, 0],
];

const braced = (rows) => rows.map((row) => `{ ${row.join(', ')} }`).join(',\n');
const TABLES = {
  'named fields': (rows) => `const struct { uint8_t reg; uint16_t value, ms; } lcd_init[] = { ${braced(rows)} };`,
  'fields whose names say nothing': (rows) => `const struct { uint16_t a, b, c; } lcd_init[] = { ${braced(rows)} };`,
  'rows of an array': (rows) => `const uint16_t lcd_init[][3] = { ${braced(rows)} };`,
  'a flat array': (rows) => `const uint16_t lcd_init[] = { ${rows.flat().join(', ')} };`,
};

describe.each(Object.entries(TABLES))('one bad value in a table of %s', (_, table) => {
  describe.each(['', '// lcd-lens: chip gw7707, vdd 3.0V\n'])('under %j', (heading) => {
    const analysed = (rows) => analyseText('a.c', heading + table(rows));

    test.each([
      [4, 256],
      [4, 0x1234],
      [3, 0x8461],
      [7, 0x0170],
      [8, 0x0101],
    ])('in row %i, as %i, leaves the delays delays, and is blamed itself', async (row, bad) => {
      const rows = ROWS.with(row, ROWS[row].with(1, bad));
      const [good, analysis] = [await analysed(ROWS), await analysed(rows)];
      const valuesOf = (kind) =>
        analysis.outcome.run.steps.filter((step) => step.kind === kind).map(({ value }) => value);
      expect(valuesOf('data')).toEqual(rows.map(([, value]) => value));
      expect(valuesOf('wait').filter(Number.isFinite)).toEqual(rows.flatMap(([, , ms]) => (ms ? ms * 1000 : [])));
      const added = analysis.findings.filter(({ code }) => !good.findings.some((each) => each.code === code));
      expect(added.map(({ span }) => textAt(analysis, span))).toEqual([String(bad)]);
    });
  });
});
