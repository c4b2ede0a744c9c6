import { useEffect, useRef, useState } from 'preact/hooks';
import { maskOf, withBits } from '../../../extension/core/bits';
import { lookOf } from '../../../extension/core/board/modules';
import { GLYPH_ROWS } from '../../../extension/core/chips/character/rom';
import { UNKNOWN_CELL } from '../../../extension/core/chips/chip';
import type { GlyphWish } from '../../../extension/core/preview/requests';
import { Button, Link } from '../../controls/buttons';
import { CellGrid } from '../../controls/cell-grid';
import { Dots } from '../../controls/dots';
import { cellWidthOf, SLOTS, slotRows } from '../../model/glyphs';
import { revealStep, type ViewProps } from '../props';

export function GlyphEditor(view: ViewProps) {
  const { session, bench } = view;
  const { glyphSlot: slot } = session.state.choices;
  const width = cellWidthOf(bench);
  const rows = slotRows(bench, slot);
  const writer = bench.core.rams.cgram?.writers
    .subarray(slot * GLYPH_ROWS, (slot + 1) * GLYPH_ROWS)
    .find((step) => step >= 0);
  // Only `.lcd` has a place for a new glyph. Elsewhere it is sketched here, and then opened as an array.
  const isSketch = writer === undefined && session.state.shown?.language !== 'lcd';
  const [sketch, setSketch] = useState<readonly number[]>();
  const shown = (isSketch && sketch) || rows;

  const wishFor = (to: readonly number[]): GlyphWish => ({ kind: 'glyph', slot, rows: to, width, step: bench.step });
  const draw = (to: readonly number[]) => (isSketch ? setSketch(to) : session.tryOut(wishFor(to)));
  const drawAtOnce = (to: readonly number[]) => {
    draw(to);
    session.release();
  };
  const bitOf = (dot: number) => width - 1 - (dot % width);
  const isLit = (dot: number) => (Math.max(0, shown[Math.floor(dot / width)] ?? 0) >> bitOf(dot)) % 2 === 1;
  const withDot = (dot: number, lit: boolean) =>
    shown.map((bits, row) =>
      row === Math.floor(dot / width) ? withBits(Math.max(0, bits), bitOf(dot), 1, Number(lit)) : bits,
    );
  const everyRow = (change: (bits: number) => number) =>
    shown.map((bits) => (bits === UNKNOWN_CELL ? bits : change(bits)));

  // A stroke gives every dot that it crosses the state of its first, and is one edit.
  const ink = useRef<boolean>();
  const onStroke = (dot: number, isStart: boolean) => {
    if (isStart) ink.current = !isLit(dot);
    if (ink.current !== undefined) draw(withDot(dot, ink.current));
  };
  useEffect(() => {
    const lift = () => {
      if (ink.current !== undefined) session.release();
      ink.current = undefined;
    };
    const ends = ['pointerup', 'pointercancel'];
    for (const end of ends) addEventListener(end, lift);
    return () => {
      for (const end of ends) removeEventListener(end, lift);
    };
  }, []);

  const { lit, unlit } = lookOf(bench.board);
  const isShowable = bench.run.chip.traits?.slotOf(slot, bench.board) !== undefined;
  return (
    <div class="glyph-editor" style={{ '--lit': `rgb(${lit})`, '--unlit': `rgb(${unlit})` }}>
      <CellGrid
        label={`Dots of glyph ${slot}`}
        kind="canvas"
        columns={width}
        cells={Array.from({ length: width * GLYPH_ROWS }, (_, dot) => ({
          label: `Row ${Math.floor(dot / width) + 1}, dot ${(dot % width) + 1}`,
          isPressed: isLit(dot),
        }))}
        onStroke={onStroke}
        onPress={(dot, { detail }) => detail === 0 && drawAtOnce(withDot(dot, !isLit(dot)))}
      />
      <section>
        <h2>Glyph {slot}</h2>
        <CellGrid
          label="CGRAM slots"
          kind="memory"
          columns={SLOTS / 2}
          cells={Array.from({ length: SLOTS }, (_, other) => ({
            label: `Slot ${other}`,
            isPressed: other === slot,
            content: (
              <>
                <Dots rows={slotRows(bench, other)} width={width} />
                {other}
              </>
            ),
          }))}
          onPress={(glyphSlot) => session.choose({ glyphSlot })}
        />
        <div class="actions">
          <Button onPress={() => drawAtOnce(everyRow((bits) => bits & ~maskOf(width)))}>Clear</Button>
          <Button onPress={() => drawAtOnce(everyRow((bits) => bits ^ maskOf(width)))}>Invert</Button>
        </div>
        <p class="quiet">
          {!isShowable && 'This module cannot show this slot. '}
          {writer !== undefined && (
            <>
              Each stroke is written to <Link onPress={() => revealStep(view, writer)}>its source</Link>.
            </>
          )}
          {writer === undefined && !isSketch && 'Drawing adds a glyph block at the end of the file.'}
          {isSketch && (
            <>
              The source leaves this slot empty. Draw, then{' '}
              <Link onPress={() => session.write(wishFor(shown))}>open it as a C array</Link>.
            </>
          )}
        </p>
      </section>
    </div>
  );
}
