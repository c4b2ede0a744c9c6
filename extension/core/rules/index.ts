import { possibleBoards } from '../board/defaults';
import { LIMITS } from '../limits';
import { type Outcome, outcomeOf } from '../outcome';
import { finished, type Sliced } from '../slices';
import { busTooFast } from './bus/bus-too-fast';
import { controlByte } from './bus/control-byte';
import { i2cAddress } from './bus/i2c-address';
import { nibbleSync } from './bus/nibble-sync';
import { readUnsupported } from './bus/read-unsupported';
import { biasMismatch } from './power/bias-mismatch';
import { boosterSupply } from './power/booster-supply';
import { contrastHigh } from './power/contrast-high';
import { contrastLow } from './power/contrast-low';
import { contrastOverflow } from './power/contrast-overflow';
import { frameRate } from './power/frame-rate';
import { powerCircuitOff } from './power/power-circuit-off';
import { powerCombination } from './power/power-combination';
import { v0AboveVout } from './power/v0-above-vout';
import { v0OverLimit } from './power/v0-over-limit';
import { vddOutOfRange } from './power/vdd-out-of-range';
import { voutOverLimit } from './power/vout-over-limit';
import { chipAssumed } from './reading/chip-assumed';
import { limit } from './reading/limit';
import { outOfBounds } from './reading/out-of-bounds';
import { syntax } from './reading/syntax';
import { unknownValue } from './reading/unknown-value';
import { addressRange } from './registers/address-range';
import { displayOff } from './registers/display-off';
import { dutyUnset } from './registers/duty-unset';
import { otpProgram } from './registers/otp-program';
import { reservedBits } from './registers/reserved-bits';
import { reservedValue } from './registers/reserved-value';
import { testRegister } from './registers/test-register';
import { unknownRegister } from './registers/unknown-register';
import { wrongTable } from './registers/wrong-table';
import { type Finding, type Rule, SEVERITIES } from './rule';
import { glyphMissing } from './text/glyph-missing';
import { glyphSlot } from './text/glyph-slot';
import { lineMode } from './text/line-mode';
import { offGlass } from './text/off-glass';
import { shiftDisabled } from './text/shift-disabled';
import { stillInCgram } from './text/still-in-cgram';
import { bufferedDelay } from './timing/buffered-delay';
import { busy } from './timing/busy';
import { followerWait } from './timing/follower-wait';
import { powerOnWait } from './timing/power-on-wait';

export const RULES: readonly Rule[] = [
  ...[vddOutOfRange, v0OverLimit, voutOverLimit, boosterSupply, v0AboveVout, powerCircuitOff, powerCombination],
  ...[contrastLow, contrastHigh, contrastOverflow, biasMismatch, frameRate],
  ...[dutyUnset, reservedValue, reservedBits, unknownRegister, testRegister, otpProgram, wrongTable],
  ...[addressRange, displayOff],
  ...[powerOnWait, followerWait, busy, bufferedDelay],
  ...[busTooFast, i2cAddress, controlByte, nibbleSync, readUnsupported],
  ...[offGlass, stillInCgram, glyphMissing, glyphSlot, lineMode, shiftDisabled],
  ...[chipAssumed, outOfBounds, unknownValue, syntax, limit],
];

/** A loop can repeat one mistake without end. */
function findingsOf({ code, severity, check }: Rule, outcome: Outcome): Finding[] {
  const findings: Finding[] = [];
  for (const fault of check?.(outcome) ?? []) {
    if (findings.length === LIMITS.findingsInRule) {
      const message = `The rule ${code} was broken ${findings.length} times before this, and is not checked from here on.`;
      return [...findings, { code: 'limit', severity: 'info', event: fault.event, message, cutRule: code }];
    }
    findings.push({ ...fault, code, severity: fault.severity ?? severity });
  }
  return findings;
}

const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity);

function findingsAtEverySupply(rule: Rule, outcome: Outcome, atOtherSupplies: readonly Outcome[]): Finding[] {
  const findings = findingsOf(rule, outcome);
  if (!rule.dependsOnSupply || findings.length === 0) return findings;
  // Only as much is said as holds at every supply. A supply without findings ranks past the mildest severity.
  const mildest = Math.max(...atOtherSupplies.map((other) => Math.min(...findingsOf(rule, other).map(rank))));
  return findings.flatMap((finding) => {
    const severity = SEVERITIES[Math.max(rank(finding), mildest)];
    return severity ? [{ ...finding, severity }] : [];
  });
}

/** All the rules take a few milliseconds over so many steps. */
const LONGEST_UNSLICED = 20_000;

/** Every rule's findings, in the order of the events. */
export function* checkInSlices(outcome: Outcome): Sliced<Finding[]> {
  const { run, board } = outcome;
  const atOtherSupplies = possibleBoards(board)
    .filter(({ vdd }) => vdd !== board.vdd)
    .map((other) => outcomeOf(run, other));
  const findings: Finding[] = [];
  for (const rule of RULES) {
    if (run.steps.length > LONGEST_UNSLICED) yield;
    findings.push(...findingsAtEverySupply(rule, outcome, atOtherSupplies));
  }
  return findings.sort((a, b) => a.event - b.event);
}

export const check = (outcome: Outcome): Finding[] => finished(checkInSlices(outcome));
