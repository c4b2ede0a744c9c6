/** In CSS pixels. */
const DOT = 2;

/** A small pattern: a number a row, with the leftmost dot in the highest of `width` bits. */
export function Dots({ rows, width }: { rows: ArrayLike<number>; width: number }) {
  let path = '';
  for (let y = 0; y < rows.length; y++) {
    const bits = Math.max(0, rows[y] ?? 0);
    for (let x = 0; x < width; x++) if ((bits >> (width - 1 - x)) & 1) path += `M${x} ${y}h1v1h-1z`;
  }
  return (
    <svg
      class="dots"
      width={width * DOT}
      height={rows.length * DOT}
      viewBox={`0 0 ${width} ${rows.length}`}
      aria-hidden="true"
    >
      <path d={path} />
    </svg>
  );
}
