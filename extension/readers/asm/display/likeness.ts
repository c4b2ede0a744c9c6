export interface Write {
  readonly isData: boolean;
  /** `UNKNOWN` where any bit is. */
  readonly value: number;
}

/** The instructions that nearly every init of a character display has, by kind. */
const USUAL: readonly (readonly number[])[] = [
  [0x38, 0x28, 0x39, 0x29, 0x3c, 0x34, 0x30, 0x20],
  [0x0c, 0x0e, 0x0f, 0x0d],
  [0x01],
  [0x06],
];
const USUAL_ADDRESS = /^[8c]/;

/** How many of the four usual kinds of instruction are among the writes. */
export const usualKinds = (writes: readonly Write[]): number =>
  USUAL.filter((values) => writes.some(({ isData, value }) => !isData && values.includes(value))).length;

/** Higher for writes that look more like an init and text. For comparing ways to read the same pins. */
export function likeness(writes: readonly Write[]): number {
  const plausible = writes.filter(({ isData, value }) =>
    isData ? value >= 0x20 && value < 0x7f : value >= 0x80 && USUAL_ADDRESS.test(value.toString(16)),
  );
  return 10 * usualKinds(writes) + plausible.length;
}
