import { type DecodedPng, decode, hasPngSignature } from 'fast-png';
import { maskOf } from '../../core/bits';
import { LIMITS } from '../../core/limits';

export interface Bitmap {
  readonly width: number;
  readonly height: number;
  /** 0 for black to 1 for white. What is transparent is black. */
  brightnessAt(x: number, y: number): number;
}

export interface Refusal {
  readonly reason: string;
  readonly isLimit?: true;
}

const HEADER_BYTES = 33;

function sampleAt({ data, depth, width, channels }: DecodedPng, x: number, y: number, channel: number): number {
  if (depth >= 8) return data[(y * width + x) * channels + channel] ?? 0;
  const byte = data[y * Math.ceil((width * depth) / 8) + ((x * depth) >> 3)] ?? 0;
  return (byte >> (8 - depth - ((x * depth) & 7))) & maskOf(depth);
}

function brightnessOf(colour: readonly number[], full: number): number {
  const red = colour[0] ?? 0;
  const alpha = colour.length % 2 === 0 ? (colour[colour.length - 1] ?? full) : full;
  const luma = colour.length < 3 ? red : 0.299 * red + 0.587 * (colour[1] ?? 0) + 0.114 * (colour[2] ?? 0);
  return (luma / full) * (alpha / full);
}

function brightnessAt(png: DecodedPng, x: number, y: number): number {
  const samples: number[] = [];
  for (let channel = 0; channel < png.channels; channel++) samples.push(sampleAt(png, x, y, channel));
  if (png.transparency?.every((value, channel) => value === samples[channel])) return 0;
  const indexed = png.channels === 1 ? png.palette?.[samples[0] ?? 0] : undefined;
  return indexed ? brightnessOf(indexed, 255) : brightnessOf(samples, maskOf(png.depth));
}

export function decodePng(bytes: Uint8Array): Bitmap | Refusal {
  if (!hasPngSignature(bytes) || bytes.length < HEADER_BYTES) return { reason: 'is not a PNG file' };
  const header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const [width, height] = [header.getUint32(16), header.getUint32(20)];
  if (width * height > LIMITS.imagePixels) {
    return { reason: `has ${width} × ${height} pixels, and the limit is ${LIMITS.imagePixels}`, isLimit: true };
  }
  const [depth, isInterlaced] = [header.getUint8(24), header.getUint8(28) !== 0];
  if (isInterlaced && depth < 8)
    return { reason: 'is interlaced at under 8 bits a pixel. Save it without interlacing' };
  try {
    const png = decode(bytes);
    return { width, height, brightnessAt: (x, y) => brightnessAt(png, x, y) };
  } catch {
    return { reason: 'is a damaged PNG file' };
  }
}
