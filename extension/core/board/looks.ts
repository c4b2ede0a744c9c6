export type Rgb = readonly [number, number, number];

/** How a glass looks. Lengths are in millimetres, across and down. */
export interface Look {
  readonly name: string;
  /** The colour of a dot that is fully driven, and of the glass where nothing is. */
  readonly lit: Rgb;
  readonly unlit: Rgb;
  readonly dotSize: readonly [number, number];
  readonly dotPitch: readonly [number, number];
  /** Of a 5x8 cell. Graphic glass has none. */
  readonly cellPitch?: readonly [number, number];
}

/** The MCCOG21605's, which stands in for the other character modules too. */
const CHARACTER_DOTS = { dotSize: [0.55, 0.65], dotPitch: [0.6, 0.7], cellPitch: [3.55, 5.95] } as const;

export const WHITE_ON_BLUE: Look = {
  name: 'white on blue',
  lit: [236, 244, 255],
  unlit: [24, 62, 208],
  ...CHARACTER_DOTS,
};
export const GREY_GREEN: Look = {
  name: 'dark on grey-green',
  lit: [24, 32, 40],
  unlit: [164, 178, 156],
  ...CHARACTER_DOTS,
};
export const WHITE: Look = { name: 'dark on white', lit: [22, 26, 44], unlit: [226, 234, 238], ...CHARACTER_DOTS };
export const YELLOW_GREEN: Look = {
  name: 'dark on yellow-green',
  lit: [22, 42, 24],
  unlit: [164, 200, 44],
  ...CHARACTER_DOTS,
};
export const GRAPHIC: Look = {
  name: 'light on dark',
  lit: [232, 240, 248],
  unlit: [12, 18, 40],
  dotSize: [0.28, 0.28],
  dotPitch: [0.3, 0.3],
};
