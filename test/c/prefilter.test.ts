import { expect, test } from 'vitest';
import { mayBeDisplayCode } from '../../extension/readers/c';
import { libraryHeader } from '../bench/library-header.mjs';
import { memoryWorkspace } from '../helpers';

const requestFor = (name, workspace) => ({ file: `/project/${name}`, workspace, overrides: {}, includeFolders: [] });

const workspaceOf = (files) =>
  memoryWorkspace(Object.fromEntries(Object.entries(files).map(([path, text]) => [`/project/${path}`, text])));

const passes = (name, text, files = {}) => mayBeDisplayCode(requestFor(name, workspaceOf({ ...files, [name]: text })));

test.each([
  'void mylcdinit(void);',
  'extern Bus hspi1;',
  'void twiwrite(char byte);',
  'void SPIWrite(char byte);',
  'void IIC_Start(void);',
  'void LcmInit(void);',
  'static void dispinit(void) { out(56); }',
  '#define DISPLAY_RS P2_0',
  '#define FUNCTION_SET 56',
  '// For the ST-7032i',
  'static void go(void) { output_high(PIN_B0); }',
  'static const char table[] = { 0x38, 0x39, 0x14, 0x70, 0x56, 0x6C, 0x0C };',
  'static void go(void) { out(0b00101000); out(0b00001110); }',
  '#define START "\\x38\\x0c\\x01"',
  'static const short table[][2] = { { 0x0003, 0x0070 } };',
])('a header with %s may be display code', (text) => {
  expect([passes('a.h', text), passes('a.c', text)]).toEqual([true, true]);
});

test.each(['// Drives the display\nvoid go(void) { out(56); }', '// 1602\nvoid go(void) { out(56); }'])(
  'a passing word is enough in a source file, but not in a header: %j',
  (text) => {
    expect([passes('a.c', text), passes('a.h', text)]).toEqual([true, false]);
  },
);

test('stems inside other words are no signs', () => {
  const text = 'int getBitWidth(Twine t) { return IsPinned(t) ? CalcDistance(ascii) : dispatch(spill, calcMask); }';
  expect(passes('a.cpp', `// Copyright 2004, despite it all\n${text}`)).toBe(false);
});

test('a large library’s header is turned away', () => {
  const { name, text, files } = libraryHeader();
  expect(passes(name, text, files)).toBe(false);
});

test('a header is judged with its source file', () => {
  expect(passes('a.h', 'void go(void);', { 'a.c': 'void go(void) { out(0x38); out(0x0C); }' })).toBe(true);
});

test('the last of many includes counts', () => {
  const includes = Array.from({ length: 100 }, (_, index) => `#include "${index}.h"\n`).join('');
  expect([passes('a.c', includes), passes('a.c', includes, { '99.h': 'void lcd_init(void);' })]).toEqual([false, true]);
});

test('a header that appears, or gains a sign, is noticed', () => {
  const verdicts = [{}, { 'inc/b.h': 'int b;' }, { 'inc/b.h': 'int lcd;' }, {}].map((files) =>
    passes('a.c', '#include "b.h"', files),
  );
  expect(verdicts).toEqual([false, false, true, false]);
});
