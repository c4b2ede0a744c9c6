import { describe, expect, test } from 'vitest';
import { analyseText, faultsOf, labelsOf, textAt } from '../helpers';
import { stepsIn, writesIn } from '../lcd/sent';

/** Listings are written here with `|` between lines. */
const read = (source, options = {}) => analyseText('a.asm', source.replaceAll('|', '\n'), options);
const each = (bytes, line) => bytes.split(' ').map(line).join('|');

const INIT = '38 0C 01 06';
const viaA = (routine, bytes = INIT) => each(bytes, (byte) => `MOV A,#${byte}H|ACALL ${routine}`);
const DELAY = 'D0: MOV R6,#20|D1: MOV R7,#200|DJNZ R7,$|DJNZ R6,D1|RET';
const PINS = `S1: CLR P2.0|SJMP S3|S2: SETB P2.0|S3: MOV P1,A|SETB P2.2|CLR P2.2|${DELAY}`;
const TEXT = "MOV A,#'H'|ACALL S2|SJMP $";
const WALK = 'NEXT: CLR A|MOVC A,@A+DPTR|JZ OUT|ACALL S1|INC DPTR|SJMP NEXT|OUT:';

describe('each sends 38 0C 01 06, then H', () => {
  test.each([
    [
      'a variable and routines without bodies',
      `${each(INIT, (b) => `MOV I2C_DATA,#${b}H|LCALL WRITE_CODE`)}|MOV I2C_DATA,#'H'|LCALL WRITE_DATA`,
    ],
    [
      'a control byte',
      `MOV I2C_CONTROL,#00H|${each(INIT, (b) => `MOV I2C DATA,#${b}H|LCALL WRITE CODE`)}|MOV I2C_CONTROL,#40H|MOV I2C_DATA,#48H|LCALL WRITE_CODE`,
    ],
    ['A and routines without bodies', `${viaA('COMNWRT|ACALL DELAY')}|MOV A,#'H'|ACALL DATAWRT`],
    ['an RS pin and one routine', `CLR RS|${viaA('WRITE')}|SETB RS|MOV A,#72|ACALL WRITE`],
    ['pins, with names that say nothing', `${viaA('S1')}|${TEXT}|${PINS}`],
    [
      'pins, with no routine',
      `CLR P3.0|${each(INIT, (b) => `MOV P0,#${b}H|SETB P3.1|CLR P3.1|ACALL D0`)}|SETB P3.0|MOV P0,#'H'|SETB P3.1|CLR P3.1|SJMP $|${DELAY}`,
    ],
    ['a table with an end mark', `MOV DPTR,#T|${WALK} ${TEXT}|${PINS}|T: DB 38H,0CH,1,6,0`],
    [
      'a table with a count',
      `MOV DPTR,#T|MOV R2,#0|L: MOV A,R2|MOVC A,@A+DPTR|ACALL S1|INC R2|CJNE R2,#4,L|${TEXT}|${PINS}|ORG 300H|T: DB 38H,0CH,1,6`,
    ],
    [
      'EQU and expressions',
      `F EQU 20H OR 18H|ON EQU 00001100B|MOV A,#F|ACALL S1|MOV A,#ON|ACALL S1|MOV A,#HIGH(106H)|ACALL S1|MOV A,#LOW 106H|ACALL S1|${TEXT}|${PINS}`,
    ],
    ['macros', `PUT MACRO V|MOV A,#V|ACALL S1|ENDM|${each(INIT, (b) => `PUT ${b}H`)}|${TEXT}|${PINS}`],
    ['conditional assembly', `WIDE EQU 1|IF WIDE = 0|${viaA('S1', '28')}|ELSE|${viaA('S1')}|ENDIF|${TEXT}|${PINS}`],
    [
      'a reset vector and a main loop',
      `ORG 0|LJMP M|ORG 30H|${PINS}|M: MOV SP,#60H|${viaA('S1')}|L: MOV A,#'H'|ACALL S2|JB P3.2,K|SJMP L|K: INC R0|SJMP L`,
    ],
    ['a main loop closed by a call', `M: ${viaA('S1')}|MOV A,#'H'|ACALL S2|ACALL M|${PINS}`],
    [
      'a string after its call',
      `${viaA('S1')}|ACALL P|DB 'H',0|SJMP $|P: POP DPH|POP DPL|N: CLR A|MOVC A,@A+DPTR|INC DPTR|JZ E|ACALL S2|SJMP N|E: JMP @A+DPTR|${PINS}`,
    ],
    ['a string routine without a body', `${viaA('LCD_CMD')}|MOV DPTR,#T|LCALL LCD_STRING|RET|T: DB "H",0`],
    [
      'the busy flag',
      `${viaA('W')}|MOV A,#'H'|ACALL B0|SETB P2.0|ACALL X|SJMP $|W: ACALL B0|X: CLR P2.1|MOV P1,A|SETB P2.2|CLR P2.2|RET|B0: MOV P1,#0FFH|CLR P2.0|SETB P2.1|B1: CLR P2.2|SETB P2.2|JB P1.7,B1|CLR P2.2|RET`,
    ],
    ['a timer delay', `${viaA('S1')}|${TEXT}|${PINS.replace(DELAY, 'MOV TH0,#0|SETB TR0|JNB TF0,$|CLR TF0|RET')}`],
    ['the external bus', `MOV DPTR,#8000H|${viaA('X')}|INC DPTR|MOV A,#'H'|ACALL X|SJMP $|X: MOVX @DPTR,A|${DELAY}`],
    [
      "SDCC's syntax",
      `.area CSEG|_main:|${each(INIT, (b) => `mov dpl,#0x${b}|lcall _lcd_command`)}|mov dpl,#0x48|lcall _lcd_data|00101$:|sjmp 00101$`,
    ],
    ['a table that no code walks', "LCD_INIT: DB 38H, 0CH, 01H, 06H, 'H', 0"],
    ['a table of pairs', 'T: DB 0,38H, 0,0CH|DB 0,1, 0,6, 1,48H'],
    ['pasted characters', `${viaA('CMD').replaceAll(' ', '\u00a0').replaceAll(',', '，')}|MOV A,#‘H’|ACALL DAT`],
  ])('%s', async (_, source) => {
    const analysis = await read(source);
    expect(writesIn(analysis)).toBe('38 0C 01 06 d48');
    expect(faultsOf(analysis)).toEqual([]);
  });
});

test('four bits at a time', async () => {
  const strobe = `N: ANL A,#0F0H|ANL P1,#0FH|ORL P1,A|SETB P1.2|CLR P1.2|${DELAY}`;
  const send = 'W: PUSH ACC|ACALL N|POP ACC|SWAP A';
  const analysis = await read(
    `CLR P1.2|CLR P1.0|${viaA('N', '30 30 30 20')}|${viaA('W', '28 0C 01')}|SETB P1.0|MOV A,#'H'|ACALL W|SJMP $|${send}|${strobe}`,
  );
  expect([writesIn(analysis), faultsOf(analysis)]).toEqual(['30 30 30 20 28 0C 01 d48', []]);
});

describe('I²C on two pins', () => {
  const listing = (address) =>
    [
      `${viaA('T', '38 39 14 74 54 6F 0C')}|SJMP $`,
      `T: MOV R1,A|SETB P1.1|SETB P1.0|CLR P1.1|CLR P1.0|MOV A,#${address}|ACALL O|CLR A|ACALL O|MOV A,R1|ACALL O`,
      'CLR P1.1|SETB P1.0|SETB P1.1|RET',
      'O: MOV R2,#8|O1: RLC A|MOV P1.1,C|SETB P1.0|CLR P1.0|DJNZ R2,O1|SETB P1.1|SETB P1.0|CLR P1.0|RET',
    ].join('|');

  test('is decoded, back to the value that was loaded', async () => {
    const analysis = await read(listing('7CH'));
    expect([writesIn(analysis), analysis.outcome.board.chip]).toEqual(['38 39 14 74 54 6F 0C', 'st7032']);
    expect(textAt(analysis, analysis.reading.originOf(analysis.outcome.run.steps.get(3).event).span)).toBe('74H');
  });

  test('shows an address that was not shifted', async () => {
    expect(faultsOf(await read(listing('3EH')))).toContain('i2c-address');
  });
});

test('an included file gives its names and routines', async () => {
  const files = { 'lcd.inc': PINS.replaceAll('|', '\n') };
  const analysis = await read(`${viaA('S1')}|${TEXT}|$INCLUDE (lcd.inc)`, { files });
  expect(writesIn(analysis)).toBe('38 0C 01 06 d48');
  expect(analysis.reading.files).toContain('/project/lcd.inc');
});

test('a delay has the length in its name, unless it is given a count', async () => {
  const analysis = await read(`LCALL DELAY_40MS|${viaA('CMD', '38 0C 01')}|MOV R7,#2|LCALL DELAY1MS`);
  expect(stepsIn(analysis)).toBe('40000us 38 0C 01 wait');
});

describe('no wait after Clear', () => {
  test('loses the next write where all the code is seen', async () => {
    const analysis = await read(`${viaA('S1')}|SJMP $|${PINS.replace(DELAY, 'RET')}`);
    expect(labelsOf(analysis)).toContain('warning busy');
  });

  test('is only a note where the routine is not', async () => {
    expect(labelsOf(await read(viaA('CMD')))).toContain('info busy');
  });
});

test('a value that is not defined stays unknown, and is named', async () => {
  const analysis = await read(`${viaA('CMD')}|MOV A,#LEVEL|ACALL DAT`);
  expect(writesIn(analysis)).toBe('38 0C 01 06 d??');
  expect(textAt(analysis, analysis.findings.find(({ code }) => code === 'unknown-value').span)).toBe('LEVEL');
});

test('a program that never ends is cut short without an error', async () => {
  const count = 'MOV R0,#0|MOV R1,#0|L: MOV A,#80H|ACALL S1|INC R0|CJNE R0,#0,L|INC R1|CJNE R1,#0,L|RET';
  const analysis = await read(`${viaA('S1')}|${count}|${PINS}`);
  expect([faultsOf(analysis), labelsOf(analysis)]).toEqual([[], expect.arrayContaining(['info limit'])]);
});

test('a deep recursion says where it is cut, and a main loop that a call closes does not', async () => {
  const deep = await read(`${viaA('S1')}|MOV R2,#20|ACALL R|SJMP $|R: DJNZ R2,MORE|RET|MORE: ACALL R|RET|${PINS}`);
  expect(textAt(deep, deep.findings.find(({ code }) => code === 'limit').span)).toBe('ACALL R');
  const closed = await read(`${viaA('S1')}|L: MOV A,#'H'|ACALL S2|ACALL L|${PINS}`);
  expect([writesIn(closed).slice(0, INIT.length), labelsOf(closed).includes('info limit')]).toEqual([INIT, false]);
});

test('a search for the init that is given up says so, where a chip is named', async () => {
  const unused = each('1 2 3 4', (n) => `U${n}: RET`);
  const source = `RET|${unused}|GO: ${viaA('S1')}|RET|${PINS}`;
  expect(labelsOf(await read(source))).toEqual([]);
  expect(labelsOf(await read(`; lcd-lens: chip hd44780|${source}`))).toEqual(['info limit']);
  expect(writesIn(await read(`; lcd-lens: chip hd44780, entry GO|${source}`))).toBe(INIT);
});

describe('assembly that drives no display gets nothing', () => {
  test.each([
    [
      'running lights',
      `L: ${each('01 02 04 08 10 20 40', (b) => `MOV P1,#${b}H|SETB P2.0|CLR P2.0|ACALL D0`)}|SJMP L|${DELAY}`,
    ],
    ['seven segments', `${each('3F 06 5B 4F 66 39 38 30 01', (b) => `MOV P1,#${b}H|SETB P2.0|CLR P2.0`)}|SJMP $`],
    ['a font', 'FONT: DB 38H,44H,44H,38H,00H,0CH,06H,01H,7FH,41H,7EH,11H,11H,7EH,49H,36H'],
    ['a serial port', `MOV SCON,#50H|${viaA('SEND')}|SJMP $|SEND: MOV SBUF,A|JNB TI,$|CLR TI|RET`],
    ['ARM', 'main:|push {lr}|mov r0, #0x38|bl send|mov r0, #0x0c|bl send|pop {pc}'],
    [
      'x86 with debug data',
      'main:|movl $56, %edi|call f|ret|.Ldebug:|.byte 0x2|.byte 0x38|.byte 0xc|.byte 0x1|.byte 0x6',
    ],
    ['MSP430', 'mov #0x38, r12|call #send_cmd|mov #0x0c, r12|call #send_cmd|ret'],
  ])('%s', async (_, source) => {
    const analysis = await read(source);
    expect([analysis.outcome?.board, labelsOf(analysis)]).toEqual([undefined, []]);
  });
});

test('macros that call themselves meet a limit', async () => {
  expect(labelsOf(await read('; LCD|M MACRO|MOV A,#1|M|M|ENDM|M'))).toEqual(['error limit']);
});
