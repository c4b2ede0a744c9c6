export const maskOf = (width: number): number => (1 << width) - 1;

export const bitsOf = (word: number, shift: number, width: number): number => (word >> shift) & maskOf(width);

export const withBits = (word: number, shift: number, width: number, value: number): number =>
  (word & ~(maskOf(width) << shift)) | ((value & maskOf(width)) << shift);

export function reverseBits(value: number, width: number): number {
  let reversed = 0;
  for (let bit = 0; bit < width; bit++) reversed = (reversed << 1) | ((value >> bit) & 1);
  return reversed;
}

export function countBits(value: number): number {
  let count = 0;
  for (let rest = value; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/** The remainder with the sign of the divisor, for rings. */
export const wrap = (value: number, size: number): number => ((value % size) + size) % size;

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const isSingleBit = (bits: number): boolean => bits !== 0 && (bits & (bits - 1)) === 0;
