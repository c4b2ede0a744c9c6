export const BUS_KINDS = ['i2c', 'spi', 'parallel4', 'parallel8', 'parallel16', 'pcf8574'] as const;
export type BusKind = (typeof BUS_KINDS)[number];

export const TARGET_NAMES = ['avr', 'arm', 'esp32', '8051', 'pic', 'msp430'] as const;
/** A family of microcontrollers whose C compilers agree on the sizes of types. */
export type TargetName = (typeof TARGET_NAMES)[number];

/** In characters, or in pixels on a graphic chip. */
export interface Size {
  readonly columns: number;
  readonly rows: number;
}

type PinLevel = 'low' | 'high';

/** What one source (flags, a file, the editor's settings, detection) says about the board. Volts, ohms, hertz, °C. */
export interface Settings {
  readonly chip?: string;
  readonly module?: string;
  readonly vdd?: number;
  readonly vci?: number;
  readonly vlcd?: number;
  readonly size?: Size;
  readonly bus?: BusKind;
  readonly busHz?: number;
  readonly ra?: number;
  readonly rb?: number;
  readonly v0?: number;
  readonly vout?: number;
  readonly boost?: number;
  readonly temp?: number;
  readonly fosc?: number;
  /** High selects normal mode on the ST7032 and ST7036, and the extension driver on the RW1073 and KS0073. */
  readonly ext?: PinLevel;
  /** ST7032 and ST7036: low reverses the order of the icons. */
  readonly shls?: PinLevel;
  /** ST7032 and ST7036: the CGRAM option, as the two bits OPR1 and OPR2. */
  readonly opr?: number;
  /** KS0073: high enables shifting by line. */
  readonly ie?: PinLevel;
  readonly entry?: string;
  readonly target?: TargetName;
}

/** The settings of all sources merged, with the gaps that matter filled in. Plain data: it crosses to the webview. */
export interface Board extends Settings {
  readonly chip: string;
  readonly vdd: number;
  readonly size: Size;
  /** The settings above that nobody stated. */
  readonly assumed: readonly (keyof Settings)[];
}
