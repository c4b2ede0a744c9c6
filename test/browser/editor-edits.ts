// Edits that show only with real keys. These share the VS Code of the editor's other tests.
import { beforeAll, expect, test } from 'vitest';
import { MIDAS_LCD } from '../samples.mjs';
import { writeFiles } from '../scratch.mjs';

const FILES = {
  'typing.lcd': 'chip gw7707\nvdd 3V\nconst CONTRAST = 1\nconst C = 2\n# here\n',
  'silence.lcd': `${MIDAS_LCD}\nclear\ntext "lost"\n`,
  'two-inits.c': `// lcd-lens: chip hd44780
void small_init(void) { lcd_command(0x30); lcd_command(0x0C); lcd_command(0x06); }
void large_init(void) { lcd_command(0x38); lcd_command(0x0F); lcd_command(0x06); }
int main(void) { small_init(); }
`,
};

export function editTests(window) {
  beforeAll(() => writeFiles(window().folder, FILES));
  const shown = (selector, text) => window().page.locator(`${selector}:visible`, { hasText: text }).first();

  test('Enter keeps what was typed, and Tab or an arrow takes a suggestion', async () => {
    const vscode = window();
    const { keyboard } = vscode.page;
    const lines = ['power2 BS=1/13', 'driver_control NL=1/160', 'wait 20ms', 'temp 20C', 'power2 BS=1', 'data C'];
    await vscode.select('typing.lcd', '# here');
    await shown('.codelens-decoration', '7707').waitFor();
    // Enter meets a list that is up to date after a pause, and an older one without.
    for (const pause of [300, 0]) {
      for (const line of lines) {
        await keyboard.type(line, { delay: 40 });
        await vscode.page.waitForTimeout(pause);
        await keyboard.press('Enter');
      }
    }
    await keyboard.type('oscil');
    await shown('.suggest-widget .monaco-list-row', 'oscillator').waitFor();
    await keyboard.press('Tab');
    await shown('.suggest-widget .monaco-list-row', /^OSC/).waitFor();
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await expect.poll(() => vscode.textOf('typing.lcd')).toContain([...lines, ...lines, 'oscillator OSC='].join('\n'));
  });

  test('a rule is silenced for the workspace', async () => {
    const vscode = window();
    await vscode.select('silence.lcd', 'lost');
    await vscode.page.locator('.squiggly-warning').waitFor();
    await vscode.command('editor.action.quickFix');
    const action = shown('.action-widget .monaco-list-row', 'Silence busy for the workspace');
    await action.waitFor();
    while (!(await action.getAttribute('class')).includes('focused')) await vscode.page.keyboard.press('ArrowDown');
    await vscode.page.keyboard.press('Enter');
    await vscode.page.locator('.squiggly-warning').waitFor({ state: 'hidden' });
    expect(JSON.parse(await vscode.textOf('.vscode/settings.json'))).toEqual({ 'lcdLens.rules': { busy: 'off' } });
    await vscode.evaluate(({ workspace }) => workspace.getConfiguration('lcdLens').update('rules', undefined));
  });

  test('Export takes the function in the preview, also from the preview, and names a sketch .ino', async () => {
    const vscode = window();
    await vscode.open('two-inits.c');
    await shown('.codelens-decoration a', 'Preview large_init').click();
    await (await vscode.webview()).locator('canvas').first().click();
    await vscode.command('lcdLens.export', 'arduino');
    const { name, text } = await vscode.evaluate(({ window: { activeTextEditor } }) => ({
      name: activeTextEditor.document.uri.path.split('/').pop(),
      text: activeTextEditor.document.getText(),
    }));
    expect(name).toBe('two-inits-large_init.ino');
    expect(text).toContain('lcd_write_command(0x0F)');
  });

  test('a dot on a glyph that a loop computes is refused with the reason', async () => {
    const vscode = window();
    await vscode.open('hd44780-sketch.ino');
    const before = await vscode.textOf('hd44780-sketch.ino');
    await vscode.command('lcdLens.openPreview');
    const frame = await vscode.webview();
    await frame.getByRole('tab', { name: 'Draw' }).click();
    await frame.getByRole('button', { name: 'Slot 3' }).click();
    await frame.getByRole('button', { name: 'Row 2, dot 1' }).click();
    await frame.getByText(/Row 2 comes from line \d+, which also gives/).waitFor();
    expect(await vscode.textOf('hd44780-sketch.ino')).toBe(before);
  });

  test('at an earlier step, a knob starts from the value in the source', async () => {
    const vscode = window();
    await vscode.open('a.lcd');
    await vscode.command('lcdLens.openPreview');
    const frame = await vscode.webview();
    await frame.getByRole('tab', { name: 'Timeline' }).click();
    await frame.getByText('Function Set').first().click();
    await frame.getByRole('tab', { name: 'Knobs' }).click();
    await frame.getByText('Final settings').waitFor();
    await frame.getByRole('slider', { name: 'Contrast' }).press('ArrowRight');
    await expect.poll(() => vscode.textOf('a.lcd')).toBe(MIDAS_LCD.replace('0x74', '0x75'));
  });
}
