import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { CHARACTER, GRAPHIC_INIT } from './preview-files.mjs';
import { HELLO, SKETCH, sharedPanel } from './preview-setup';

const { panel, vscode, keyboard } = await sharedPanel();
const { poll } = expect;

const source = (name) => () => vscode.textOf(name);

/** Answers VS Code's own file dialog. */
async function choosePath(name) {
  const input = vscode.page.locator('.quick-input-widget input');
  await poll(() => input.inputValue()).toContain(vscode.folder);
  await vscode.page.locator('.quick-input-list .monaco-list-row').first().waitFor();
  await input.fill(join(vscode.folder, name));
  await input.press('Enter');
}

describe('knobs', () => {
  test('contrast changes the glass at once, and the source on release, as one edit', async () => {
    await panel.show('hello.lcd');
    const slider = panel.role('slider', 'Contrast');
    const before = await panel.pixels();
    await panel.drag(
      await panel.pointOn(slider, 0.08),
      await panel.pointOn(slider, 0.5),
      await panel.pointOn(slider, 0.999),
    );
    await poll(panel.text).toContain('Glass, dark.');
    expect(await panel.pixels()).not.toBe(before);
    expect(await vscode.textOf('hello.lcd')).toBe(CHARACTER);

    await panel.release();
    await poll(source('hello.lcd')).toBe(CHARACTER.replace('0x74, 0x54', '0x7F, 0x57'));
    await vscode.open('hello.lcd');
    await vscode.command('undo');
    await poll(source('hello.lcd')).toBe(CHARACTER);
    await poll(panel.pixels).toBe(before);
  });

  test('in C, contrast goes to its define and boost to its table entry, and Undo takes each back', async () => {
    const name = 'gw7707-table.c';
    await panel.show(name);
    const original = await vscode.textOf(name);
    await panel.role('slider', 'Contrast').press('ArrowRight');
    const raised = original.replace('CONTRAST 106', 'CONTRAST 107');
    await poll(source(name)).toBe(raised);
    await panel.pick('Boost', '×8');
    await poll(source(name)).toBe(raised.replace('0x0461', '0x0441'));
    await vscode.open(name);
    await vscode.command('undo');
    await poll(source(name)).toBe(raised);
    await vscode.command('undo');
    await poll(source(name)).toBe(original);
  });

  test('a picked gain is written, and a what-if supply is not', async () => {
    await panel.show('hello.lcd');
    await panel.role('slider', 'Supply').fill('2.5');
    await poll(() => panel.role('slider', 'Contrast').getAttribute('aria-valuetext')).toContain('V0 = 3.75 V');
    await panel.role('button', 'what-if values: reset').click();
    await panel.pick('Gain', '×2');
    await poll(source('hello.lcd')).toBe(CHARACTER.replace('0x6F', '0x6C'));
    await poll(panel.text).toContain('Glass, blank.');
  });

  test('an edit against an outdated source is dropped', async () => {
    await panel.show('hello.lcd');
    await vscode.select('hello.lcd', 'wait 40ms');
    await keyboard.type('*');
    await panel.frame.getByText('Syntax error').waitFor();
    await panel.role('slider', 'Contrast').press('End');
    await panel.frame.getByText('nothing was written').waitFor();
    expect(await vscode.textOf('hello.lcd')).toBe(CHARACTER.replace('wait 40ms', '*'));
    await poll(panel.text).toBe(HELLO);
  });

  test("the verdict's link goes to the cause, and its fix mends it", async () => {
    await panel.show('five-volts.lcd');
    expect(await panel.text()).toContain('Glass, dark.');
    await panel.frame.locator('.verdict').getByRole('button', { name: 'Go to line 5' }).click();
    await poll(panel.selection).toMatch(/^five-volts\.lcd:5 /);
    await panel.frame.locator('.verdict .fix button').click();
    await poll(panel.text).toContain('Glass, good.');
  });
});

describe('edits in several files', () => {
  const texts = async () => [await vscode.textOf('split/lcd.c'), await vscode.textOf('split/board.h')];

  /** Contrast goes to the header, then gain to the driver, then contrast again. Gives the texts before and after each. */
  async function turnKnobs() {
    await panel.show('split/lcd.c');
    const states = [await texts()];
    const raise = () => panel.role('slider', 'Contrast').press('ArrowRight');
    for (const turn of [raise, () => panel.pick('Gain', '×3'), raise]) {
      await turn();
      await poll(texts).not.toEqual(states.at(-1));
      states.push(await texts());
    }
    return states;
  }

  test('a changed header comes into view, and is named until it is saved', async () => {
    await panel.show('split/lcd.c');
    await panel.role('slider', 'Contrast').press('ArrowRight');
    await panel.frame.getByText('Changed board.h:1, not saved yet.').waitFor();
    await poll(panel.markedLine).toContain('#define CONTRAST 5');
    expect(await panel.tabsInFront()).toEqual(['board.h', 'LCD lcd.c']);
    await vscode.open('hello.lcd');
    await poll(panel.text).toBe(HELLO);
    await panel.role('button', 'Save').click();
    await poll(() => readFileSync(join(vscode.folder, 'split/board.h'), 'utf8')).toBe('#define CONTRAST 5\n');
    await panel.frame.getByText('not saved yet').waitFor({ state: 'detached' });
  });

  test('Undo and Redo go in order, however fast they are pressed, and after a visit to another file', async () => {
    const states = await turnKnobs();
    await keyboard.press('ControlOrMeta+z');
    await keyboard.press('ControlOrMeta+z');
    await poll(texts).toEqual(states[1]);
    await keyboard.press('ControlOrMeta+Shift+z');
    await poll(texts).toEqual(states[2]);

    await panel.hasKeyboard();
    await vscode.open('hello.lcd');
    await poll(panel.text).toBe(HELLO);
    await panel.openTab('Power');
    await panel.hasKeyboard();
    for (const state of [states[1], states[0]]) {
      await keyboard.press('ControlOrMeta+z');
      await poll(texts).toEqual(state);
    }
    await panel.frame.getByText('Changed').first().waitFor({ state: 'detached' });
    expect((await panel.tabsInFront())[1]).toBe('LCD lcd.c');
  });

  test('a fix in two files is one Undo, and is then no longer named', async () => {
    const name = 'st7032-driver.c';
    await panel.show(name);
    await vscode.select(name, '3.3V');
    await keyboard.insertText('5V');
    await poll(panel.text).toContain('Glass, dark.');
    const both = async () => [await vscode.textOf(name), await vscode.textOf('st7032-driver.h')];
    const typed = await both();
    const named = () => panel.frame.getByText('not saved yet').count();
    await panel.frame.locator('.verdict .fix button').click();
    await poll(named).toBe(2);
    await panel.hasKeyboard();
    await keyboard.press('ControlOrMeta+z');
    await poll(both).toEqual(typed);
    await poll(named).toBe(0);
    await panel.hasKeyboard();
    await keyboard.press('ControlOrMeta+Shift+z');
    await poll(named).toBe(2);
    await panel.hasKeyboard();
  });

  test('what was undone in an editor is not undone again', async () => {
    const states = await turnKnobs();
    await vscode.select('split/board.h', 'CONTRAST');
    await keyboard.press('ControlOrMeta+z');
    await poll(texts).toEqual(states[2]);
    await panel.openTab('Power');
    await panel.hasKeyboard();
    await keyboard.press('ControlOrMeta+z');
    await poll(texts).toEqual(states[1]);
    await panel.hasKeyboard();
  });
});

describe('the glass and drawing', () => {
  test('blinks', async () => {
    await panel.show('blink.lcd');
    const first = await panel.pixels();
    await poll(panel.pixels).not.toBe(first);
    await poll(panel.pixels).toBe(first);
  });

  test('a stroke is one edit of the glyph block, and an empty slot gets a new block', async () => {
    await panel.show('hello.lcd');
    await panel.openTab('Draw');
    const dot = (row, column) => panel.role('button', `Row ${row}, dot ${column}`);
    const across = [1, 2, 3].map((column) => panel.pointOn(dot(1, column), 0.5));
    await panel.drag(...(await Promise.all(across)));
    await panel.release();
    await poll(source('hello.lcd')).toBe(CHARACTER.replace('"....."', '"###.."'));
    await keyboard.press('ControlOrMeta+z');
    await poll(source('hello.lcd')).toBe(CHARACTER);
    await dot(1, 1).and(panel.frame.locator('[aria-pressed=false]')).waitFor();

    await panel.role('button', 'Slot 3').click();
    await dot(1, 5).press('Space');
    await keyboard.press('ArrowDown');
    await keyboard.press('Space');
    await poll(source('hello.lcd')).toBe(
      `${CHARACTER}\nglyph 3 {\n${'  "....#"\n'.repeat(2)}${'  "....."\n'.repeat(6)}}\n`,
    );
    await panel.role('button', 'Put on the glass').click();
    await poll(panel.text).toContain('World‹glyph 3›');
  });

  test('a dot is written into a C array', async () => {
    await panel.show('sketch/sketch.ino');
    await panel.openTab('Draw');
    await panel.role('button', 'Row 3, dot 1').click();
    await poll(source('sketch/sketch.ino')).toBe(SKETCH.replace('0x04, 0x0E, 0x0E', '0x04, 0x0E, 0x1E'));

    await panel.role('button', 'Slot 1').click();
    await panel.role('button', 'Invert').click();
    await panel.openTab('Power');
    await vscode.open('hello.lcd');
    await poll(panel.text).toBe(HELLO);
    await vscode.open('sketch/sketch.ino');
    await poll(panel.text).toContain('Hi there');
    await panel.openTab('Draw');
    await panel.role('button', 'Slot 1').click();
    await panel.role('button', 'open it as a C array').click();
    await poll(() => vscode.evaluate(({ window }) => window.visibleTextEditors[0].document.getText())).toContain(
      '0x1F, // #####',
    );
    expect(await panel.tabsInFront()).toEqual(['glyph_1.h', 'LCD sketch.ino']);
    await panel.role('button', 'Put on the glass').click();
    await poll(panel.text).toContain('Hi there‹glyph 1›');
  });

  test('offers a test pattern, imports a PNG and saves the glass', async () => {
    await panel.show('init.lcd');
    const empty = await panel.pixels();
    await panel.role('button', 'Show a test pattern').click();
    await poll(panel.pixels).not.toBe(empty);

    await panel.openTab('Draw');
    await panel.role('button', 'Previous step').click();
    await panel.role('button', 'Import PNG…').click();
    await choosePath('ripples.png');
    await poll(source('init.lcd')).toBe(`${GRAPHIC_INIT}\nimage "ripples.png"\n`);
    await panel.frame.getByText('Test pattern').waitFor({ state: 'detached' });
    expect(await panel.role('button', 'Last step').getAttribute('aria-disabled')).toBe('true');

    await panel.role('button', 'Save the glass as PNG').click();
    await choosePath('saved.png');
    await poll(() => decode(readFileSync(join(vscode.folder, 'saved.png'))).width).toBe((320 + 8) * 3);
  });
});
