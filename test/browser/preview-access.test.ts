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
