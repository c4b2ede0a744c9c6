/** A longer copy of a typed array, with zeros after what it held. */
export function grown<Cells extends Uint8Array | Int32Array | Float64Array>(cells: Cells, length: number): Cells {
  const larger = new (cells.constructor as new (length: number) => Cells)(length);
  larger.set(cells);
  return larger;
}

/** The same array where it is long enough, and else one with room to spare. */
export const withRoom = <Cells extends Int32Array>(cells: Cells, length: number): Cells =>
  length <= cells.length ? cells : grown(cells, 2 * length);
