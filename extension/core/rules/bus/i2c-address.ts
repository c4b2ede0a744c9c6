import { hex } from '../../format';
import type { Rule } from '../rule';

export const i2cAddress: Rule = {
  code: 'i2c-address',
  severity: 'error',
  summary: "Display traffic goes to the chip's address shifted left or right.",
  explanation: `Datasheets print the byte on the wire, 7C, which is the 7-bit address 3E and the write bit. Arduino, Pico,
Zephyr and Linux take 3E, while STM32 HAL and mbed take 7C. With the wrong one the chip never answers. Traffic to other
devices is ignored.`,
  hidesOthers: true,
  *check({ run }) {
    const missed = run.transfers.filter(({ meantAddress }) => meantAddress !== undefined);
    for (const { event, address = 0, meantAddress: value = 0 } of missed) {
      const advice =
        address > value
          ? `${hex(address)} is the address with its write bit, and this takes the 7-bit form.`
          : `This takes the address with its write bit, ${hex(value << 1)}, or shifts it once too often.`;
      yield {
        event,
        message: `The transfer goes to address ${hex(address)}, and the display answers at ${hex(value)}. Nothing reaches it. ${advice}`,
        repairs: () => [
          {
            title: `Address the display at ${hex(value)}`,
            changes: missed
              .filter((other) => other.address === address)
              .map((other) => ({ kind: 'setEvent', event: other.event, value })),
          },
        ],
      };
    }
  },
};
