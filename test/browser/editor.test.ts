// The packaged extension, used through the keyboard and the mouse.

import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { DARK_LCD, MIDAS_LCD, midasDriver, PLAIN_C } from '../samples.mjs';
import { editTests } from './editor-edits';
import { launchVsCode } from './harness.mjs';

let vscode: Awaited<ReturnType<typeof launchVsCode>>;

beforeAll(async () => {
  const files = { 'a.lcd': MIDAS_LCD, 'a.c': midasDriver(), 'dark.lcd': DARK_LCD, 'plain.c': PLAIN_C };
  vscode = await launchVsCode({ packaged: true, files });
});
afterEach(() => vscode.closeEditors());
afterAll(() => vscode?.close());

describe('edits', () => editTests(() => vscode));

const shown = (selector: string, text: string | RegExp) =>
  vscode.page.locator(`${selector}:visible`, { hasText: text }).first();

const STATUS = '[id="lcd-lens.lcd-lens.lcdLens.board"]';
const choose = (text: string | RegExp) => shown('.quick-input-list .monaco-list-row', text).click();

/** Types into the pick list that asks this, and presses Enter. */
async function answer(question: string, text: string) {
  const box = vscode.page.locator(`.quick-input-box input[placeholder^="${question}"]:visible`);
  await box.fill(text);
  await box.press('Enter');
}

/** The mean red of the preview's glass, which is white on blue. */
async function brightness() {
  const canvas = (await vscode.webview()).locator('canvas').first();
  return canvas.evaluate((glass) => {
    const { data } = glass.getContext('2d').getImageData(0, 0, glass.width, glass.height);
    return data.reduce((sum, value, index) => (index % 4 === 0 ? sum + value : sum), 0) / (data.length / 4);
  });
}

test.each([
  ['a.lcd', '0x74', '0x7F'],
  ['a.c', '0x04', '0x0F'],
])('in %s a hover gives V0, and typing changes the pixels of the preview', async (name, value, higher) => {
  await vscode.select(name, '0x6F');
  await shown('.codelens-decoration', 'Good picture').waitFor();
  await vscode.page.keyboard.press('ArrowLeft');
  await vscode.command('editor.action.showHover');
  await shown('.monaco-hover', /V0 = .*4\.5 V/).waitFor();

  await vscode.page.locator('.editor-actions [aria-label^="Open Preview"]').click();
  await expect.poll(brightness).toBeGreaterThan(0);
  const before = await brightness();
  await vscode.select(name, value);
  await vscode.page.keyboard.type(higher);
  await expect.poll(brightness).toBeGreaterThan(before * 1.5);
});

test("a 7707's command table explains a value, and a boost too high for the supply is underlined", async () => {
  await vscode.select('gw7707-table.c', '0x0461');
  await shown('.codelens-decoration', 'Good picture').waitFor();
  await vscode.page.keyboard.press('ArrowLeft');
  await vscode.command('editor.action.showHover');
  await shown('.monaco-hover', /V0 = \(8 \+ 106 × 0\.025\) × 1\.8 V = 19\.17 V.*= 30 V.*1\/13 bias/s).waitFor();
  await vscode.select('gw7707-table.c', '3.0V');
  await vscode.page.keyboard.type('3.3V');
  await vscode.page.locator('.squiggly-error').waitFor();
  await vscode.command('editor.action.marker.next');
  await shown('.marker-widget', /33 V.*limit of 32 V/).waitFor();
});

test('a finding links to its rule, and its quick fix repairs the file', async () => {
  await vscode.open('dark.lcd');
  await shown('.codelens-decoration', 'Dark glass').waitFor();
  await vscode.command('workbench.actions.view.problems');
  await shown('.markers-panel a', 'contrast-high').click();
  const heading = (await vscode.webview()).locator('#contrast-high');
  await expect.poll(async () => heading.evaluate((it) => Math.abs(it.getBoundingClientRect().top))).toBeLessThan(200);

  await vscode.command('workbench.action.closePanel');
  await vscode.open('dark.lcd');
  await vscode.command('editor.action.marker.next');
  await vscode.command('editor.action.quickFix');
  await shown('.action-widget .monaco-list-row', /contrast.*V0/i).waitFor();
  await vscode.page.keyboard.press('Enter');
  await shown('.codelens-decoration', 'Good picture').waitFor();
});

test('inlay hints explain raw values, and completion offers what a field can be', async () => {
  await vscode.select('a.lcd', 'wait 200ms');
  await shown('.view-line', /0x6F.*4\.5\sV/).waitFor();
  await vscode.page.keyboard.type('follower Rab=');
  await vscode.command('editor.action.triggerSuggest');
  await shown('.suggest-widget .monaco-list-row', /4\.5 V/).waitFor();
});

test('the status bar shows the board, changes it from a pick list, and leaves plain C alone', async () => {
  await vscode.open('a.c');
  await shown(STATUS, 'ST7032 · 3 V').click();
  await choose(/^5 V/);
  await shown(STATUS, 'ST7032 · 5 V').waitFor();
  expect(await vscode.textOf('a.c')).toMatch(/^\/\/ lcd-lens: module mccog21605, vdd 5V\n/);
  await vscode.open('plain.c');
  await vscode.page.locator(STATUS).waitFor({ state: 'hidden' });
  expect(await vscode.page.locator('.editor-actions [aria-label^="Open Preview"]').count()).toBe(0);
});

test('the board picker marks the present choice, and goes from any module to any chip', async () => {
  await vscode.open('a.c');
  for (const [typed, status] of [
    ['st7032', 'ST7032 · 3 V'],
    ['2V9', 'ST7032 · 2.9 V'],
    ['st7036', 'ST7036 · 2.9 V'],
  ]) {
    await vscode.command('workbench.action.focusActiveEditorGroup');
    await shown(STATUS, 'ST70').click();
    await shown('.quick-input-list .monaco-list-row.focused', /V.*now/).waitFor();
    await answer('Pick, or type', typed);
    await shown(STATUS, status).waitFor();
    await expect.poll(() => vscode.textOf('a.c')).toMatch(new RegExp(`^.*(chip ${typed}|2\\.9V)`));
  }
  expect(await vscode.textOf('a.c')).toMatch(/^\/\/ lcd-lens: chip st7036, vdd 2\.9V\n/);
});

test('the walkthrough leads to a new sequence, and on to its preview, Play and Export', async () => {
  const press = async (step: string, button: string) => {
    await vscode.command('workbench.action.focusFirstEditorGroup');
    await vscode.command('workbench.action.openWalkthrough', 'lcd-lens.lcd-lens#start');
    await shown('.getting-started-step .step-title', step).click();
    await shown('.getting-started-step.expanded .monaco-button', button).click();
  };
  await press('Write an init', 'New Init Sequence');
  await answer('Which display', 'RW1073 20x4');
  await answer('How is the RW1073 wired', 'backpack');
  await answer('What supplies', '12V');
  await shown('.quick-input-list', /runs on .* not 12 V/).waitFor();
  await answer('What supplies', '3,3');
  await shown('.quick-input-list', 'has a comma').waitFor();
  await answer('What supplies', '3V3');
  await shown('.codelens-decoration', /Display on.*3\.3 V/).waitFor();
  await shown('.view-line', /bus\spcf8574/).waitFor();
  await shown('.tab', /^LCD rw1073\.lcd/).waitFor();

  await press('See what', 'Open Preview');
  await press('Press Play', 'Play');
  await shown('.tab.active', /^rw1073\.lcd/).waitFor();
  await expect.poll(() => vscode.page.locator('iframe.webview:visible').count()).toBe(1);
  const panel = await vscode.webview();
  await panel.getByRole('img', { name: /Hello.*20x4/ }).waitFor();
  // A step that is still opening takes the focus, which closes a pick list.
  await vi.waitFor(
    async () => {
      await press('Take it', 'Export');
      await shown('.quick-input-list .monaco-list-row', 'Arduino').click({ timeout: 5000 });
    },
    { timeout: 90_000 },
  );
  await shown('.view-line', /#include/).waitFor();
});

test('an example opens as a fresh copy, and the last one keeps its edits', async () => {
  const open = async () => {
    const opening = vscode.command('lcdLens.openExample');
    await answer('A copy opens', 'Raspberry Pi Pico');
    await opening;
    return vscode.evaluate(({ window }) => window.activeTextEditor.document.uri.path);
  };
  const first = await open();
  const original = readFileSync(first, 'utf8');
  await vscode.command('workbench.action.focusFirstEditorGroup');
  await vscode.page.keyboard.type('// mine\n');
  await vscode.command('workbench.action.files.save');
  expect(readFileSync(await open(), 'utf8')).toBe(original);
  expect(readFileSync(first, 'utf8')).toContain('// mine');
});

test('the Details page has no picture or link that it cannot show, and its manual opens', async () => {
  await vscode.command('extension.open', 'lcd-lens.lcd-lens');
  const details = await vscode.webview();
  await details.getByText('Open Manual').waitFor();
  expect(await details.locator('img, a[href]:not([href^="#"])').count()).toBe(0);
  await vscode.closeEditors();
  const opening = vscode.command('lcdLens.openManual');
  await choose('The preview');
  await opening;
  const pictures = (await vscode.webview()).locator('img');
  await expect.poll(() => pictures.evaluateAll((all) => all.map((it) => it.naturalWidth > 0))).toEqual([true, true]);
});
