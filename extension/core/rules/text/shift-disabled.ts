import { operandIn } from '../../chips/instruction';
import { command, tableSwitch } from '../../solve/changes';
import type { Step } from '../../step';
import type { Rule } from '../rule';

const SHIFT_EVERY_LINE = 0x1f;

const shiftsDisplay = ({ instruction, kind, ram, value, unknownBits, fields }: Step): boolean =>
  instruction?.name === 'shift'
    ? operandIn(instruction, 'SC', value, unknownBits) === 1
    : kind === 'data' && ram === 'ddram' && fields.S === 1;

export const shiftDisabled: Rule = {
  code: 'shift-disabled',
  severity: 'warning',
  summary: 'RW1073: a display shift with no line enabled for it.',
  explanation: `This chip shifts only the lines that Shift Enable chose, and only while DH is 1. After reset that is none,
so scrolling code from an HD44780 or a KS0073 moves nothing. The fix enables every line.`,
  *check({ run, board }) {
    const { chip } = run;
    const step = run.notable.find((each) => shiftsDisplay(each) && chip.traits?.shiftedBands(each.fields, board) === 0);
    if (!step) return;
    const select = (table: number) => tableSwitch(chip, { ...step.fields, DH: 1 }, table);
    const items = [...select(0), ...select(1), command(SHIFT_EVERY_LINE), ...select(0)];
    yield {
      event: step.event,
      message: `No line is enabled for shifting (DH=${step.fields.DH}, DS=${step.fields.DS}). The display does not move. Set DH=1, then send 0x1F with RE=1.`,
      repairs: () => [
        {
          title: 'Enable shifting on every line',
          changes: [{ kind: 'insert', where: 'before', step: step.index, items }],
        },
      ],
    };
  },
};
