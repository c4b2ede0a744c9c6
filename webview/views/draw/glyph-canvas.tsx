import { useRef } from 'preact/hooks';
import { bitsOf, withBits } from '../../../extension/core/bits';
import { CellGrid } from '../../controls/cell-grid';
import { usePointerRelease } from '../../controls/use-pointer-release';

interface GlyphCanvasProps {
  readonly label: string;
  /** CGRAM bytes. A row that is not known is drawn as empty. */
  readonly rows: readonly number[];
  readonly width: number;
  onDraw(rows: readonly number[]): void;
  /** A stroke or a key press is over. */
  onLift(): void;
}

/** A stroke gives every dot that it crosses the new state of its first. */
export function GlyphCanvas({ label, rows, width, onDraw, onLift }: GlyphCanvasProps) {
  const rowOf = (dot: number) => Math.floor(dot / width);
  const bitOf = (dot: number) => width - 1 - (dot % width);
  const bitsAt = (dot: number) => Math.max(0, rows[rowOf(dot)] ?? 0);
  const isLit = (dot: number) => bitsOf(bitsAt(dot), bitOf(dot), 1) === 1;
  const draw = (dot: number, lit: boolean) =>
    onDraw(rows.with(rowOf(dot), withBits(bitsAt(dot), bitOf(dot), 1, Number(lit))));

  const ink = useRef<boolean>();
  const onStroke = (dot: number, isStart: boolean) => {
    if (isStart) ink.current = !isLit(dot);
    if (ink.current !== undefined) draw(dot, ink.current);
  };
  usePointerRelease(() => {
    if (ink.current !== undefined) onLift();
    ink.current = undefined;
  });
  const onPress = (dot: number, { detail }: MouseEvent) => {
    const isFromKeyboard = detail === 0;
    if (!isFromKeyboard) return;
    draw(dot, !isLit(dot));
    onLift();
  };

  const cells = Array.from({ length: width * rows.length }, (_, dot) => ({
    label: `Row ${rowOf(dot) + 1}, dot ${(dot % width) + 1}`,
    isPressed: isLit(dot),
  }));
  return <CellGrid label={label} kind="canvas" columns={width} cells={cells} onStroke={onStroke} onPress={onPress} />;
}
