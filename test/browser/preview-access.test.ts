import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { sharedPanel } from './preview-setup';

const { panel, vscode } = await sharedPanel();
const axe = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

async function violations() {
  if (await panel.frame.evaluate('!window.axe')) await panel.frame.evaluate(axe);
  const results = await panel.frame.evaluate('axe.run({ iframes: false, resultTypes: ["violations"] })');
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id} ${node.target} ${node.failureSummary}`),
  );
}

test.each([
  ['Default Dark Modern', 'five-volts.lcd'],
  ['Default Light Modern', 'five-volts.lcd'],
  ['Default High Contrast', 'frame.lcd'],
])('axe-core finds nothing in any tab in %s, and all fits in 300 px', async (theme, file) => {
  await panel.show(file);
  await panel.setTheme(theme);
  await panel.resize(300);
  const check = async () => {
    expect(await violations()).toEqual([]);
    const overflows = (element) => element.scrollWidth > element.clientWidth;
    expect(await panel.frame.locator('html').evaluate(overflows)).toBe(false);
    expect(await panel.frame.getByRole('tabpanel').evaluate(overflows)).toBe(false);
  };
  for (const tab of ['Knobs', 'Timeline', 'Power', 'Draw', 'Findings', 'State']) {
    await panel.openTab(tab);
    await check();
  }
  for (const part of (await panel.frame.locator('.segments button').all()).slice(1)) {
    await part.click();
    await check();
  }
  await vscode.open('plain.c');
  await panel.frame.getByText('No display code').waitFor();
  expect(await violations()).toEqual([]);
});

test('in a low window the time bar is in view, no id repeats, and no number leaves its unit', async () => {
  await vscode.page.setViewportSize({ width: 1280, height: 620 });
  for (const file of ['frame.lcd', 'five-volts.lcd']) {
    await panel.show(file);
    for (const tab of ['Power', 'Draw', 'Knobs', 'Findings']) {
      await panel.openTab(tab);
      const overhang = (button) => button.getBoundingClientRect().bottom - innerHeight;
      expect(await panel.role('button', 'Play').evaluate(overhang)).toBeLessThanOrEqual(0);
      const ids = await panel.frame.locator('main [id]').evaluateAll((all) => all.map(({ id }) => id));
      expect(ids).toEqual([...new Set(ids)]);
    }
  }
  // At no width at all, a line breaks wherever it may.
  const broken = await panel.frame.locator('main').evaluate((main) => {
    for (const text of main.querySelectorAll('.verdict p, .findings p'))
      Object.assign(text.style, { width: 0, overflowWrap: 'normal' });
    const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    const quantities = [];
    while (texts.nextNode()) {
      for (const { 0: text, index } of texts.currentNode.data.matchAll(/\d (V|ms|µs)\b/g)) {
        const range = new Range();
        range.setStart(texts.currentNode, index);
        range.setEnd(texts.currentNode, index + text.length);
        quantities.push(range.getClientRects().length > 1);
      }
    }
    return quantities;
  });
  expect(new Set(broken)).toEqual(new Set([false]));
});
