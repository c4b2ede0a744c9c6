import { encode } from 'fast-png';

/** The Midas datasheet's 3 V init, a glyph, and two rows of text. */
export const CHARACTER = `module mccog21605
vdd 3.0V
wait 40ms
cmd 0x39, 0x14
cmd 0x74, 0x54, 0x6F
wait 200ms
cmd 0x38, 0x0C, 0x01
wait 2ms
glyph 0 {
  "....."
  ".#.#."
}
at 0 0
text "Hello"
at 1 0
text 0, "World"
`;

/** A module vendor's init for the 7707, in 16 greys. */
export const GRAPHIC_INIT = `chip gw7707
vdd 3.0V
vlcd 19.17V
wait 10ms
reg 0x01 0x0000
reg 0x02 0x014C
reg 0x03 0x0070
reg 0x04 0x0461
reg 0x05 0x006A
reg 0x28 0x0008
reg 0x07 0x0001
`;

export const FULL_FRAME = `${GRAPHIC_INIT}image "ripples.png"\n`;

export function greyPng(width, height, brightnessAt) {
  const data = Uint8Array.from({ length: width * height }, (_, at) => brightnessAt(at % width, Math.floor(at / width)));
  return encode({ width, height, data, channels: 1 });
}

export const RIPPLES = greyPng(320, 240, (x, y) => 127.5 + 127 * Math.cos(Math.hypot(x - 160, y - 120) / 7));
