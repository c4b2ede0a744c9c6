import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { HELLO, sharedPanel } from './preview-setup';

const { panel, vscode, keyboard } = await sharedPanel();
const { poll } = expect;

describe('following the source', () => {
  test('shows typing, and keeps its picture through a syntax error', async () => {
    await panel.show('hello.lcd');
    expect(await panel.text()).toBe(HELLO);
    const before = await panel.pixels();
    await vscode.select('hello.lcd', 'Hello');
    await keyboard.type('Howdy');
    await poll(panel.text).toContain('Row 1: Howdy.');
    const whole = await panel.pixels();
    expect(whole).not.toBe(before);

    await vscode.select('hello.lcd', '0x6F');
    await keyboard.type('*');
    await panel.frame.getByText('Syntax error at line 5').waitFor();
    expect(await panel.pixels()).toBe(whole);
    await panel.role('button', 'Show it as it is').click();
    await poll(panel.text).toContain('Glass, off.');
  });

  test.each([
    ['hello.lcd', '0x39', '0x3G', 'line 4'],
    ['st7032-driver.c', 'LCD_EXTENDED);', 'LCD_EXTENDED', 'line 20'],
  ])('a syntax error in %s leads with its line, also after a visit to another file', async (name, old, typed, line) => {
    await panel.show(name);
    const whole = await panel.text();
    const verdict = () => panel.frame.locator('.verdict').innerText();
    await vscode.select(name, old);
    await keyboard.insertText(typed);
    await poll(verdict).toMatch(new RegExp(`^Syntax error at ${line}\\.`));
    await vscode.command('workbench.action.keepEditor');
    await vscode.open('no-picture.lcd');
    await poll(verdict).toContain('"gone.png" cannot be read');
    expect(await panel.frame.getByText('Syntax error').count()).toBe(0);
    await vscode.open(name);
    await poll(verdict).toMatch(new RegExp(`^Syntax error at ${line}\\.`));
    await panel.frame.getByText('This is the last whole picture').waitFor();
    await panel.role('button', 'Show it as it is').click();
    await panel.role('button', `Go to ${line}`).click();
    await poll(panel.selection).toContain(`${name}:${line.slice('line '.length)} `);
    expect([whole.startsWith('Glass, good'), await verdict()]).toEqual([true, expect.stringMatching(/^Syntax error/)]);
  });

  test('a file from the Explorer opens beside it, and a deleted one is let go', async () => {
    await panel.show('doomed/a.lcd');
    await panel.role('button', 'Pin to a.lcd').click();
    await vscode.command('workbench.view.explorer');
    await vscode.page.getByRole('treeitem', { name: 'blink.lcd' }).click();
    await poll(panel.tabsInFront).toEqual(['blink.lcd', 'LCD [a.lcd]']);
    await vscode.command('workbench.action.closeSidebar');
    await vscode.evaluate(
      async ({ workspace, WorkspaceEdit, Uri }, path) => {
        const edit = new WorkspaceEdit();
        edit.deleteFile(Uri.file(path), { recursive: true });
        await workspace.applyEdit(edit);
      },
      join(vscode.folder, 'doomed'),
    );
    await poll(panel.tabsInFront).toEqual(['blink.lcd', 'LCD blink.lcd']);
    await vscode.command('workbench.action.closeActiveEditor');
    await vscode.closeEditors();
    await vscode.page.locator('.editor-group-container.locked').waitFor({ state: 'detached' });

    await vscode.command('lcdLens.openPreview');
    await vscode.page.locator('.editor-group-container.locked').waitFor();
  });

  test('follows the active editor unless pinned, and takes no text for markup', async () => {
    await panel.show('hello.lcd');
    await panel.role('button', 'Pin to hello.lcd').click();
    await vscode.page.getByRole('tab', { name: 'LCD [hello.lcd]' }).waitFor();
    await vscode.open('other.lcd');
    await vscode.evaluate(
      async ({ workspace, WorkspaceEdit, Position, Uri }, path) => {
        const edit = new WorkspaceEdit();
        edit.insert(Uri.file(path), new Position(13, 11), '!');
        await workspace.applyEdit(edit);
      },
      join(vscode.folder, 'hello.lcd'),
    );
    await poll(panel.text).toContain('Row 1: Hello!.');

    await panel.role('button', 'Pin to hello.lcd').click();
    await poll(panel.text).toContain('Row 1: <b>&amp;</b>.');
    await panel.openTab('Timeline');
    await panel.frame.getByText('“<b>&amp;</b>”').waitFor();

    await vscode.open('plain.c');
    await panel.frame.getByText('No display code in plain.c').waitFor();
  });

  test('comes back as it was after being hidden, and after a window reload', async () => {
    await panel.show('hello.lcd');
    await panel.openTab('Power');
    await panel.role('button', 'Previous step').click();
    await panel.role('button', 'Pin to hello.lcd').click();
    await vscode.page.getByRole('tab', { name: 'LCD [hello.lcd]' }).waitFor();
    const isAsItWas = async () => {
      await panel.find();
      await poll(panel.text).toContain('Row 2: ‹glyph 0›Worl.');
      await panel.frame.getByRole('heading', { name: 'Ladder' }).waitFor();
      expect(await panel.role('button', 'Pin to hello.lcd').getAttribute('aria-pressed')).toBe('true');
    };

    await vscode.evaluate(
      async ({ window, Uri }, path) => {
        await window.showTextDocument(Uri.file(path), { viewColumn: 2 });
      },
      join(vscode.folder, 'other.lcd'),
    );
    await poll(() => panel.frame.isDetached()).toBe(true);
    await vscode.command('workbench.action.closeActiveEditor');
    await isAsItWas();

    await vscode.open('other.lcd');
    await vscode.setSetting('lcdLens.openPreviewAutomatically', true);
    // VS Code in a browser stores its state every five seconds, and a write begun while the page unloads may be lost.
    await vscode.page.waitForTimeout(12_000);
    // The address of `npm start` names a file to open.
    await vscode.reload({ openFile: join(vscode.folder, 'blink.lcd') });
    await vscode.page.locator('[id="lcd-lens.lcd-lens.lcdLens.board"]').waitFor();
    await isAsItWas();
    await vscode.setSetting('lcdLens.openPreviewAutomatically', undefined);
    expect(await panel.tabsInFront()).toEqual(['blink.lcd', 'LCD [hello.lcd]']);
  });
});

describe('time travel', () => {
  test('scrubs, steps and plays', async () => {
    await panel.show('hello.lcd');
    const slider = panel.role('slider', 'Step');
    await panel.drag(await panel.pointOn(slider, 0.99), await panel.pointOn(slider, 0));
    await poll(panel.text).toBe('Glass, off. Row 1: empty. Row 2: empty.');
    await panel.release();

    await slider.press('End');
    for (let step = 0; step < 'World'.length + 4; step++) await slider.press('ArrowLeft');
    await poll(panel.text).toBe('Glass, good. Row 1: Hel. Row 2: empty.');
    await panel.role('button', 'Play').click();
    await poll(panel.text).toBe(HELLO);
    await panel.role('button', 'Play').waitFor();
  });

  test("every way to a step marks and reveals the step's line, and typing then goes to the end", async () => {
    await panel.show('long.lcd');
    await panel.role('button', 'Previous step').click();
    await poll(panel.markedLine).toContain('"World"');
    await panel.role('slider', 'Step').fill('1');
    await poll(panel.markedLine).toContain('wait 40ms');
    await panel.openTab('Timeline');
    await panel.role('tree', 'Steps').press('ArrowDown');
    await poll(panel.markedLine).toContain('cmd 0x39');
    await panel.role('button', 'Play').click();
    await poll(panel.text).toBe(HELLO);
    await poll(panel.selection).toBe('long.lcd:216 d');

    await panel.role('slider', 'Step').fill('2');
    await poll(panel.selection).toBe('long.lcd:4 0x39');
    await vscode.select('long.lcd', 'Hello');
    await keyboard.type('Howdy');
    await poll(panel.text).toContain('Row 1: Howdy.');
    await poll(panel.markedLine).toBeUndefined();
  });

  test('follows the cursor, and shows what a step changed', async () => {
    await panel.show('hello.lcd');
    await panel.openTab('Timeline');
    await panel.role('checkbox', 'Follow the cursor').click();
    await panel.openTab('State');
    await vscode.select('hello.lcd', '0x6F');
    await panel.frame.getByText('Step 6 changed Fon to 1, Rab to 7.').waitFor();
    await vscode.select('hello.lcd', 'at 1');
    await poll(panel.text).toBe('Glass, good. Row 1: Hello. Row 2: empty.');
  });

  test('goes from a step, a character and a pixel to the source', async () => {
    await panel.show('hello.lcd');
    await panel.openTab('Timeline');
    await panel.frame.getByRole('treeitem', { name: /0x54/ }).click();
    await poll(panel.selection).toBe('hello.lcd:5 0x54');
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await poll(panel.selection).toBe('hello.lcd:5 0x6F');

    await panel.role('button', 'Last step').click();
    // The second cell of the first row, by the datasheet's 3.55 mm pitch in a view area of 61 mm.
    await vscode.page.mouse.click(...(await panel.pointOn(panel.glass, (2.4 + 3.55 * 1.4) / 61, 0.3)));
    await poll(panel.selection).toBe('hello.lcd:14 e');
    for (const key of ['ArrowDown', 'ArrowRight', 'Enter']) await keyboard.press(key);
    await poll(panel.selection).toBe('hello.lcd:16 W');

    await vscode.open('frame.lcd');
    await poll(panel.text).toContain('320 by 240');
    await panel.glass.click();
    await poll(panel.selection).toBe('frame.lcd:12 image "ripples.png"');
  });

  test('goes to another file, and stays with the sketch', async () => {
    await panel.show('sketch/sketch.ino');
    await vscode.page.mouse.click(...(await panel.pointOn(panel.glass, 0.06, 0.3)));
    await poll(panel.selection).toMatch(/^greeting\.h:2 .*H/);
    expect(await panel.text()).toContain('Row 1: Hi there.');
  });
});
