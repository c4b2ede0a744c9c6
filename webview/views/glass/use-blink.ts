import { useEffect, useState } from 'preact/hooks';
import type { Outcome } from '../../../extension/core/outcome';

/** Whether blinking is in its second half. It runs at the chip's own rate, which follows the oscillator. */
export function useBlink({ run, board }: Outcome, blinks: boolean): boolean {
  const { blinkUs, foscHz } = run.chip.timing;
  const halfPeriodMs = blinks && blinkUs ? (blinkUs / 1e3) * (foscHz && board.fosc ? foscHz / board.fosc : 1) : 0;
  const [phase, setPhase] = useState(false);
  useEffect(() => {
    if (halfPeriodMs === 0) return;
    const timer = setInterval(() => setPhase((last) => !last), halfPeriodMs);
    return () => clearInterval(timer);
  }, [halfPeriodMs]);
  return halfPeriodMs > 0 && phase;
}
