import { EventKind, type Trace } from '../trace';
import { type Evidence, evidenceFor } from './evidence';

interface Recognition {
  readonly chip: string;
  /** Higher for a trace that is more like a whole init. */
  readonly score: number;
  readonly isInit: boolean;
}

/** One of each kind, since the bytes cannot tell twins apart. A tie goes to the earlier. */
const GRAPHIC = 'gw7707';
const CANDIDATES = ['st7032', 'st7036', 'ks0073', 'hd44780', GRAPHIC];
/** The share of odd commands that is put up with, where only the bytes speak and where a name vouches for them. */
const ODD_SHARE = { unnamed: 0.2, named: 0.6 };

/** The chip that the bytes are for, or `undefined` where they are no display's. */
export function recognise(trace: Trace, namedChip?: string): Recognition | undefined {
  if (trace.length === 0) return undefined;
  const byBytes = () =>
    CANDIDATES.filter((chip) => chip !== GRAPHIC || beginsWithPairs(trace))
      .flatMap((chip) => {
        const evidence = evidenceFor(trace, chip);
        return evidence.isInit && evidence.odd <= evidence.commands * ODD_SHARE.unnamed
          ? [recognitionOf(chip, evidence)]
          : [];
      })
      .sort((a, b) => b.score - a.score)[0];
  if (namedChip === undefined) return byBytes();

  const named = recogniseAs(trace, namedChip);
  // "HD44780" is also what people call its descendants, so there the bytes may know better.
  if (named && namedChip !== 'hd44780') return named;
  const other = byBytes();
  return other && other.score > (named?.score ?? 0) ? other : named;
}

/** The same, where no other chip would be believed. */
export function recogniseAs(trace: Trace, chip: string): Recognition | undefined {
  const evidence = evidenceFor(trace, chip);
  const isCredible = evidence.sensible > 0 && evidence.odd <= evidence.commands * ODD_SHARE.named;
  return isCredible ? recognitionOf(chip, evidence) : undefined;
}

const recognitionOf = (chip: string, { sensible, odd, zeros, isInit }: Evidence): Recognition => ({
  chip,
  score: Math.max(1, sensible - odd - Math.min(4, zeros / 2) + (isInit ? 10 : 0)),
  isInit: isInit && sensible >= odd,
});

/** An index and its value, where a character chip takes several instructions before any data. */
function beginsWithPairs({ kinds }: Trace): boolean {
  const writes = kinds
    .subarray(0, 60)
    .filter((kind) => kind < EventKind.I2cStart)
    .subarray(0, 12);
  const values = writes.filter(
    (kind, at) => at > 0 && kind !== writes[at - 1] && (kind === EventKind.Data || kind === EventKind.DataByte),
  );
  return values.length >= 2;
}
