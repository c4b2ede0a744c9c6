import { OUTSIDE_RAM, RAM_ROWS, usedWordsInRow, WORDS_IN_ROW } from '../../../extension/core/chips/graphic/ram';
import { fieldOf } from '../../../extension/core/chips/instruction';
import { decimal } from '../../../extension/core/format';
import type { ViewProps } from '../props';

/** A map of the RAM: which words have been written, the window, and the address counter. */
export function GraphicRam({ bench: { core } }: ViewProps) {
  const registers = core.registers();
  const field = (key: string) => fieldOf(registers, key);
  const words = usedWordsInRow(registers);
  const isWritten = (row: number, word: number) =>
    word < words && (core.rams.graphic?.writers[row * WORDS_IN_ROW + word] ?? -1) >= 0;
  let [path, count] = ['', 0];
  for (let row = 0; row < RAM_ROWS; row++) {
    for (let word = 0; word < words; word++) {
      const start = word;
      while (isWritten(row, word)) word++;
      if (word > start) path += `M${start} ${row}H${word}v1H${start}z`;
      count += word - start;
    }
  }
  const [left, right, top, bottom] = ['HSA', 'HEA', 'VSA', 'VEA'].map((key) => decimal(field(key)));
  const box = (x: number, y: number, endX: number, endY: number) =>
    Number.isNaN(x + y + endX + endY) ? '' : `M${x} ${y}H${endX + 1}V${endY + 1}H${x}z`;
  return (
    <div class="sections">
      <svg
        class="ram-map"
        viewBox={`0 0 ${words} ${RAM_ROWS}`}
        preserveAspectRatio="none"
        role="img"
        aria-label="Map of the RAM"
      >
        <path class="written" d={path} />
        <path class="window" d={box(field('HSA'), field('VSA'), field('HEA'), field('VEA'))} />
        <path class="counter" d={box(field('AX'), field('AY'), field('AX'), field('AY'))} />
      </svg>
      <p class="legend stacked">
        <span class="visible">
          written: {count} of {words * RAM_ROWS} words
        </span>
        <span class="window">
          window: words {left} to {right}, rows {top} to {bottom}
        </span>
        <span class="counter">
          address counter: word {decimal(field('AX'))}, row {decimal(field('AY'))}
          {core.counter.address === OUTSIDE_RAM && ', outside the RAM'}
        </span>
      </p>
    </div>
  );
}
