import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Axis, dotNear, type GlassLayout, NO_DOT } from '../../../extension/core/glass/layout';
import { paintGlass, type Scene } from '../../../extension/core/glass/paint';
import { moveInGrid } from '../../controls/grid-keys';
import { useId } from '../../controls/use-id';

interface GlassProps {
  readonly scene: Scene;
  readonly layout: GlassLayout;
  readonly pixelRatio: number;
  /** Even at one pixel a dot it is too wide, so the browser scales it down. */
  readonly isShrunk: boolean;
  readonly label: string;
  onPick(x: number, y: number): void;
}

const SHIFT_STRIDE = 10;

/** Where a run of dots lies along an axis, as CSS. */
function extentOf({ starts, pitch, length }: Axis, first: number, count: number): [string, string] {
  const start = starts[first] ?? 0;
  return [`${(start / length) * 100}%`, `${((count * pitch) / length) * 100}%`];
}

/** A button, so that the keyboard can move a marker over the characters or pixels and pick one. */
export function Glass({ scene, layout, pixelRatio, isShrunk, label, onPick }: GlassProps) {
  const { across, down } = layout;
  const canvas = useRef<HTMLCanvasElement>(null);
  const image = useMemo(() => new ImageData(across.length, down.length), [layout]);
  useLayoutEffect(() => {
    paintGlass(scene, layout, image);
    canvas.current?.getContext('2d', { alpha: false })?.putImageData(image, 0, 0);
  }, [scene, layout]);

  const { width, height, grid } = scene.picture;
  const cell = grid ?? { columns: width, rows: height, width: 1, height: 1 };
  const count = cell.columns * cell.rows;
  const [marked, setMarked] = useState(0);
  const [column, row] = [marked % cell.columns, Math.floor((marked % count) / cell.columns)];
  const [left, markerWidth] = extentOf(across, column * cell.width, cell.width);
  const [top, markerHeight] = extentOf(down, row * cell.height, cell.height);

  const onKeyDown = (event: KeyboardEvent) => {
    const next = moveInGrid(event.key, marked % count, cell.columns, count, event.shiftKey ? SHIFT_STRIDE : 1);
    if (next === undefined) return;
    event.preventDefault();
    setMarked(next);
  };
  const onClick = ({ detail, clientX, clientY }: MouseEvent) => {
    const box = canvas.current?.getBoundingClientRect();
    const isFromKeyboard = detail === 0;
    if (!box || isFromKeyboard) return onPick(column * cell.width, row * cell.height);
    const x = dotNear(across, ((clientX - box.left) / box.width) * across.length);
    const y = dotNear(down, ((clientY - box.top) / box.height) * down.length);
    if (x !== NO_DOT && y !== NO_DOT) onPick(x, y);
  };

  const hintId = useId();
  return (
    <>
      <button
        type="button"
        class={isShrunk ? 'bezel shrunk' : 'bezel'}
        aria-describedby={hintId}
        onClick={onClick}
        onKeyDown={onKeyDown}
      >
        <span class="glass">
          <canvas
            ref={canvas}
            role="img"
            aria-label={label}
            width={across.length}
            height={down.length}
            style={{ width: `${across.length / pixelRatio}px` }}
          />
          <span class="marker" style={{ left, top, width: markerWidth, height: markerHeight }} />
        </span>
      </button>
      <span id={hintId} class="unseen" aria-live="polite">
        Row {row + 1}, column {column + 1}. The arrow keys move, and Enter goes to the source that wrote it.
      </span>
    </>
  );
}
