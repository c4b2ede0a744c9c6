import type { Board, BusKind } from '../../core/board/board';
import { findModule } from '../../core/board/modules';
import { binary, decimal } from '../../core/format';
import type { Run } from '../../core/run';

const inUnit =
  (unit: string, scale = 1) =>
  (value: number) =>
    `${decimal(value / scale, 6)}${unit}`;
const asVolts = inUnit('V');
const asKilohertz = inUnit('kHz', 1e3);

const NUMBERS = {
  vdd: asVolts,
  vci: asVolts,
  vlcd: asVolts,
  v0: asVolts,
  vout: asVolts,
  ra: inUnit('k', 1e3),
  rb: inUnit('k', 1e3),
  boost: String,
  temp: inUnit('C'),
  fosc: asKilohertz,
  opr: (bits: number) => binary(bits, 2),
} satisfies Partial<Record<keyof Board, (value: number) => string>>;

const BUS_OF_PROTOCOL = { control: 'i2c', expander: 'pcf8574', serial: 'spi' } as const;

/** The bus that is stated, or that the traffic shows. */
export function busOf({ board, transfers: [first] }: Run): BusKind | undefined {
  return board.bus ?? (first && BUS_OF_PROTOCOL[first.protocol]);
}

/** The board in the words of `.lcd` statements. An assumed supply or size is left to be assumed again. */
export function settingsOf(run: Run, bus = busOf(run)): string[] {
  const { board } = run;
  const module = findModule(board.module);
  const { columns, rows } = board.size;
  const isOwnSize = !board.assumed.includes('size') && (columns !== module?.size.columns || rows !== module.size.rows);
  const numbers = (Object.keys(NUMBERS) as (keyof typeof NUMBERS)[]).flatMap((name) => {
    const value = board[name];
    const isImplied = board.assumed.includes(name) || (name === 'opr' && value === module?.opr);
    return value === undefined || isImplied ? [] : `${name} ${NUMBERS[name](value)}`;
  });
  return [
    ...(module?.chip === board.chip ? [] : [`chip ${board.chip}`]),
    ...(module ? [`module ${module.id}`] : []),
    ...(isOwnSize ? [`size ${columns}x${rows}`] : []),
    ...numbers,
    ...(['ext', 'shls', 'ie'] as const).flatMap((pin) => (board[pin] ? `${pin} ${board[pin]}` : [])),
    ...(bus ? [`bus ${bus}${board.busHz ? ` ${asKilohertz(board.busHz)}` : ''}`] : []),
  ];
}
