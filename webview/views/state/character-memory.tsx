import { ONE_LINE } from '../../../extension/core/chips/character/layout';
import { GLYPH_ROWS, GLYPH_SLOTS } from '../../../extension/core/chips/character/rom';
import { type RamName, UNKNOWN_CELL } from '../../../extension/core/chips/chip';
import { characterText } from '../../../extension/core/explain/text';
import { hex, hexDigits } from '../../../extension/core/format';
import { type Cell, CellGrid } from '../../controls/cell-grid';
import { Dots } from '../../controls/dots';
import type { Bench } from '../../model/bench';
import { cellWidthOf, codeRows, slotRows } from '../../model/glyphs';
import { revealStep, type ViewProps } from '../props';

interface MemoryProps extends ViewProps {
  readonly width: number;
}

/** In CSS pixels. */
const NARROWEST_CELL = 22;

/** The most columns that fit, of those that divide the memory evenly. */
const columnsFor = (width: number, choices: readonly number[]): number =>
  choices.find((columns) => columns * NARROWEST_CELL <= width) ?? Math.min(...choices);

const range = (length: number, start = 0): number[] => Array.from({ length }, (_, at) => start + at);

const byteText = (byte: number): string => (byte === UNKNOWN_CELL ? '??' : hexDigits(byte));

function ramCell(
  { core, step }: Bench,
  ram: RamName,
  address: number,
  draw: (byte: number) => Cell['content'],
  note = '',
): Cell {
  const byte = core.rams[ram]?.cells[address] ?? UNKNOWN_CELL;
  const isCounter = core.counter.ram === ram && core.counter.address === address;
  const isChanged = step >= 0 && core.rams[ram]?.writers[address] === step;
  return {
    label: `${hex(address)} holds ${byteText(byte)}${note}${isCounter ? ', address counter' : ''}`,
    marks: `${isCounter ? 'counter ' : ''}${isChanged ? 'changed ' : ''}`,
    content: (
      <>
        {draw(byte)}
        {byteText(byte)}
      </>
    ),
  };
}

const Legend = ({ bench: { core }, hasWindow }: { bench: Bench; hasWindow?: boolean }) => (
  <p class="legend">
    {hasWindow && <span class="visible">on the glass</span>}
    <span class="counter">
      address counter: {core.counter.ram === 'icon' ? 'icon RAM' : core.counter.ram.toUpperCase()}{' '}
      {hex(core.counter.address)}
    </span>
    <span class="changed">written by this step</span>
  </p>
);

export function Ddram({ width, ...view }: MemoryProps) {
  const { bench } = view;
  const { run, core, board } = bench;
  const { starts, length } = run.chip.traits?.layout(core.fields, board)?.lines ?? ONE_LINE;
  const visible = new Set(core.picture({ ideal: true }).grid?.addresses);
  const draw = (code: number) => <Dots rows={codeRows(bench, code)} width={cellWidthOf(bench)} />;
  const cellAt = (address: number): Cell => {
    const name = characterText(run, core.rams.ddram?.cells[address] ?? UNKNOWN_CELL);
    const cell = ramCell(bench, 'ddram', address, draw, ` “${name}”${visible.has(address) ? ', on the glass' : ''}`);
    return visible.has(address) ? { ...cell, marks: `${cell.marks}visible` } : cell;
  };
  return (
    <>
      <Legend bench={bench} hasWindow />
      {starts.map((start, line) => (
        <section key={start}>
          <h2>
            Line {line + 1}{' '}
            <span class="quiet">
              {hex(start)} to {hex(start + length - 1)}
            </span>
          </h2>
          <CellGrid
            label={`DDRAM line ${line + 1}`}
            kind="memory"
            columns={columnsFor(width, length === 16 ? [16, 8] : [20, 10])}
            cells={range(length, start).map(cellAt)}
            onPress={(place) => revealStep(view, core.rams.ddram?.writers[start + place])}
          />
        </section>
      ))}
    </>
  );
}

export function Cgram(view: ViewProps) {
  const { bench } = view;
  const width = cellWidthOf(bench);
  return (
    <>
      <Legend bench={bench} />
      <div class="slots">
        {range(GLYPH_SLOTS).map((slot) => (
          <div key={slot} class="slot">
            <span class="quiet">{slot}</span>
            <Dots rows={slotRows(bench, slot)} width={width} />
            <CellGrid
              label={`CGRAM slot ${slot}`}
              kind="memory"
              columns={GLYPH_ROWS}
              cells={range(GLYPH_ROWS, slot * GLYPH_ROWS).map((address) =>
                ramCell(bench, 'cgram', address, () => null),
              )}
              onPress={(row) => revealStep(view, bench.core.rams.cgram?.writers[slot * GLYPH_ROWS + row])}
            />
          </div>
        ))}
      </div>
    </>
  );
}

export function IconRam({ width, ...view }: MemoryProps) {
  const { bench } = view;
  const ram = bench.core.rams.icon;
  const draw = (byte: number) => <Dots rows={[byte, byte]} width={cellWidthOf(bench)} />;
  return (
    <>
      <Legend bench={bench} />
      <CellGrid
        label="Icon RAM"
        kind="memory"
        columns={columnsFor(width, [16, 8])}
        cells={range(ram?.cells.length ?? 0).map((address) => ramCell(bench, 'icon', address, draw))}
        onPress={(address) => revealStep(view, ram?.writers[address])}
      />
    </>
  );
}

export function Rom({ bench, width }: MemoryProps) {
  const cells = range(256).map((code) => ({
    label: `Code ${hexDigits(code)} “${characterText(bench.run, code)}”`,
    content: (
      <>
        <Dots rows={codeRows(bench, code)} width={cellWidthOf(bench)} />
        {hexDigits(code)}
      </>
    ),
  }));
  return <CellGrid label="Character ROM" kind="memory" columns={columnsFor(width, [16, 8])} cells={cells} />;
}
