import type { TargetName } from '../../../core/board/board';
import { folderOf, type Workspace } from '../../workspace';
import type { Sizes } from '../resolve/data-model';

/** A family of microcontrollers, as its usual compiler has it. */
export interface Target {
  readonly name: TargetName;
  readonly sizes: Sizes;
  /** What that compiler defines, as far as programs can rely on it without naming a part. */
  readonly macros: readonly string[];
  /** What chooses its habits in the library's headers. */
  readonly libraryMacro: string;
}

const WIDE: Sizes = { int: 4, long: 4, pointer: 4, double: 8, alignment: 8, isCharSigned: false };
const NARROW: Sizes = { int: 2, long: 4, pointer: 2, double: 4, alignment: 1, isCharSigned: true };
const UNSIGNED = '__CHAR_UNSIGNED__ 1';

export const TARGETS: Readonly<Record<TargetName, Target>> = {
  arm: { name: 'arm', sizes: WIDE, macros: [UNSIGNED], libraryMacro: '__arm__' },
  esp32: { name: 'esp32', sizes: WIDE, macros: [UNSIGNED, 'ESP32 1', 'ESP_PLATFORM 1'], libraryMacro: 'ESP32' },
  avr: { name: 'avr', sizes: NARROW, macros: ['__AVR__ 1', '__AVR 1'], libraryMacro: '__AVR__' },
  8051: { name: '8051', sizes: NARROW, macros: [], libraryMacro: '__C51__' },
  pic: { name: 'pic', sizes: { ...NARROW, isCharSigned: false }, macros: [UNSIGNED], libraryMacro: '__XC8' },
  msp430: { name: 'msp430', sizes: { ...NARROW, double: 8, alignment: 2 }, macros: [], libraryMacro: '__MSP430__' },
};

/** CCS names a PIC's header after the part alone, and has an `int` of 8 bits. */
const CCS: Target = { ...TARGETS.pic, sizes: { ...TARGETS.pic.sizes, isCcs: true } };

const HEADERS: readonly (readonly [RegExp, Target])[] = [
  [/^(avr\/(?!pgmspace|dtostrf)|util\/(delay|twi|atomic)|(mega|tiny)\d+\w*\.h)/i, TARGETS.avr],
  [/^(reg[a-z]?5[12]|at89|8051|8052|stc|mcs51\/)/i, TARGETS[8051]],
  [/^(msp430|io430)/i, TARGETS.msp430],
  [/^(htc|pic(1\d\w*)?\.h|p18)/i, TARGETS.pic],
  [/^1[0268]l?[fc]\w+\.h/i, CCS],
  [/^(esp_\w+\.h|sdkconfig\.h|esp32|driver\/(gpio|i2c|spi)\w*\.h)/i, TARGETS.esp32],
  [/^(stm32|pico\/|mbed\.h|nrf\w*\.h|lpc\w+\.h|fsl_|core_cm|cmsis)/i, TARGETS.arm],
];

export const targetWithHeader = (header: string): Target | undefined =>
  HEADERS.find(([pattern]) => pattern.test(header))?.[1];

const PROJECT_FILES = [
  'platformio.ini',
  'sketch.yaml',
  '.vscode/arduino.json',
  'sdkconfig',
  'Makefile',
  'nbproject/configurations.xml',
];
const BUILDS: readonly (readonly [RegExp, TargetName])[] = [
  [
    /^\s*platform\s*=\s*atmel(mega)?avr|\w+:(mega)?avr:\w|\bavr-g(cc|\+\+)|-mmcu=at|<targetDevice>AT(mega|tiny)/im,
    'avr',
  ],
  [/^\s*platform\s*=\s*\S*espressif|\w+:esp(32|8266):\w|^CONFIG_IDF_TARGET/im, 'esp32'],
  [/^\s*platform\s*=\s*intel_mcs51|-mmcs51/im, '8051'],
  [/^\s*platform\s*=\s*timsp430|msp430-(elf-)?gcc/im, 'msp430'],
  [/<targetDevice>PIC1\d/i, 'pic'],
  [
    /^\s*platform\s*=\s*(ststm32|raspberrypi|atmelsam|nordicnrf5|teensy)|\w+:(samd?|rp2040|mbed\w*|renesas\w*|stm32):\w|arm-none-eabi/im,
    'arm',
  ],
];
const LEVELS_UP = 2;

/** What the nearest of a project's build files says. Of several targets in one file, the first counts. */
export function targetOfProject(workspace: Workspace, file: string): Target | undefined {
  let folder = folderOf(file);
  for (let level = 0; level <= LEVELS_UP && folder !== ''; level++, folder = folderOf(folder)) {
    const names = new Set(workspace.list(folder).map(({ name }) => name));
    for (const path of PROJECT_FILES.filter((each) => names.has(each.replace(/\/.*/, '')))) {
      const text = workspace.read(`${folder}/${path}`)?.text ?? '';
      const [first] = BUILDS.map(([pattern, name]) => ({ name, at: text.search(pattern) }))
        .filter(({ at }) => at >= 0)
        .sort((a, b) => a.at - b.at);
      if (first) return TARGETS[first.name];
    }
    if (names.has('.git')) break;
  }
  return undefined;
}
