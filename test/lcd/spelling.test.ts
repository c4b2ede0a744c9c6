import { expect, test } from 'vitest';
import { numberIn, respell } from '../../extension/readers/spelling';

test.each([
  ['0x3F', '0xC5'],
  ['0x003fu', '0x00c5u'],
  ['3FH', '0C5H'],
  ['$3F', '$C5'],
  ['0b0011_1111', '0b1100_0101'],
  ["0b0011'1111", "0b1100'0101"],
  ['00111111b', '11000101b'],
  ['B00111111', 'B11000101'],
  ['63UL', '197UL'],
])('%s is 63, and 197 written like it is %s', (literal, respelt) => {
  expect([numberIn(literal), respell(literal, 197)]).toEqual([63, respelt]);
});

test.each(['', 'B1', '_1', '0x', '3F', "'1'"])('%j is no number', (text) => {
  expect(numberIn(text)).toBeUndefined();
});
