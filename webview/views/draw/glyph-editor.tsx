import { maskOf } from '../../../extension/core/bits';
import { lookOf } from '../../../extension/core/board/modules';
import { FIRST_SLOT_CHARACTER } from '../../../extension/core/chips/character/picture';
import { GLYPH_ROWS, GLYPH_SLOTS } from '../../../extension/core/chips/character/rom';
import { UNKNOWN_CELL } from '../../../extension/core/chips/chip';
import type { GlyphWish } from '../../../extension/core/preview/requests';
import { Button, Link } from '../../controls/buttons';
import { CellGrid } from '../../controls/cell-grid';
import { Dots } from '../../controls/dots';
import { cellWidthOf, slotRows } from '../../model/glyphs';
import { revealStep, type ViewProps } from '../props';
import { GlyphCanvas } from './glyph-canvas';

function Slots({
  session,
  bench,
  chosen,
  rowsOf,
}: ViewProps & { chosen: number; rowsOf(slot: number): readonly number[] }) {
  const cells = Array.from({ length: GLYPH_SLOTS }, (_, slot) => ({
    label: `Slot ${slot}`,
    isPressed: slot === chosen,
    content: (
      <>
        <Dots rows={rowsOf(slot)} width={cellWidthOf(bench)} />
        {slot}
      </>
    ),
  }));
  const onPress = (glyphSlot: number) => session.choose({ glyphSlot });
  return <CellGrid label="CGRAM slots" kind="memory" columns={GLYPH_SLOTS / 2} cells={cells} onPress={onPress} />;
}

export function GlyphEditor(view: ViewProps) {
  const { session, bench } = view;
  const firstFilled = bench.run.core.rams.cgram?.writers.findIndex((step) => step >= 0) ?? 0;
  const { glyphSlot: slot = Math.floor(Math.max(0, firstFilled) / GLYPH_ROWS) } = session.state.choices;
  const width = cellWidthOf(bench);
  const writers = slotRows(bench, slot, 'writers');
  const writer = writers.find((step) => step >= 0);
  // An edit here would be overwritten by a step that is still to come.
  const isTooEarly = !bench.isAtEnd && writers.includes(-1);
  // Only `.lcd` has a place for a new glyph. Elsewhere it is sketched here, and then opened as an array.
  const isSketch = writer === undefined && session.state.shown?.language !== 'lcd';
  const rowsOf = (each: number) =>
    (slotRows(bench, each, 'writers').every((step) => step < 0) && session.sketches[each]) || slotRows(bench, each);
  const rows = rowsOf(slot);

  const step = bench.isAtEnd ? undefined : bench.step;
  const wishFor = (to: readonly number[]): GlyphWish => ({ kind: 'glyph', slot, rows: to, width, step });
  const draw = (to: readonly number[]) => {
    if (isTooEarly) return;
    if (isSketch) session.sketch(slot, to);
    else session.tryOut(wishFor(to));
  };
  const changeRows = (change: (bits: number) => number) => {
    draw(rows.map((bits) => (bits === UNKNOWN_CELL ? bits : change(bits))));
    session.release();
  };

  function hint() {
    if (isTooEarly) {
      return (
        <>
          It is not whole at this step. <Link onPress={() => session.choose({ step: undefined })}>Go to the end</Link>{' '}
          to draw.
        </>
      );
    }
    if (writer !== undefined) {
      return (
        <>
          Each stroke is written to <Link onPress={() => revealStep(view, writer)}>its source</Link>.
        </>
      );
    }
    if (!isSketch) return 'Drawing adds a glyph block at the end of the file.';
    return (
      <>
        The source leaves this slot empty. Draw, then put it on the glass or{' '}
        <Link onPress={() => session.write(wishFor(rows))}>open it as a C array</Link>.
      </>
    );
  }

  const { lit, unlit } = lookOf(bench.board);
  const isShowable = bench.run.chip.traits?.slotOf(slot, bench.board) !== undefined;
  const character = String.fromCodePoint(FIRST_SLOT_CHARACTER + slot);
  const isShown = bench.run.core.picture({ ideal: true }).text?.some((row) => row.includes(character));
  const canShow = isShowable && !isTooEarly && (isSketch ? slot in session.sketches : writer !== undefined && !isShown);
  const show = () => session.write({ kind: 'showGlyph', slot, rows: isSketch ? rows : undefined });
  return (
    <div class="glyph-editor" style={{ '--lit': `rgb(${lit})`, '--unlit': `rgb(${unlit})` }}>
      <GlyphCanvas
        label={`Dots of glyph ${slot}`}
        rows={rows}
        width={width}
        onDraw={draw}
        onLift={() => session.release()}
      />
      <section>
        <h2>Glyph {slot}</h2>
        <Slots {...view} chosen={slot} rowsOf={rowsOf} />
        <div class="actions">
          <Button onPress={() => changeRows((bits) => bits & ~maskOf(width))}>Clear</Button>
          <Button onPress={() => changeRows((bits) => bits ^ maskOf(width))}>Invert</Button>
          {canShow && (
            <Button isPrimary onPress={show}>
              Put on the glass
            </Button>
          )}
        </div>
        <p class="quiet">
          {!isShowable && 'This module cannot show this slot. '}
          {hint()}
        </p>
      </section>
    </div>
  );
}
