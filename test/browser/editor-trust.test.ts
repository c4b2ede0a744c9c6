import { expect, test } from 'vitest';
import { midasDriver } from '../samples.mjs';
import { launchVsCode } from './harness.mjs';

test('in Restricted Mode examples work, and no other header outside the workspace is read until trust', async ({
  onTestFinished,
}) => {
  const files = { 'lcd.c': midasDriver('#include "../outside.h"'), '../outside.h': '#define CONTRAST 4\n' };
  const settings = { 'security.workspace.trust.startupPrompt': 'never' };
  const vscode = await launchVsCode({ asksForTrust: true, files, settings });
  onTestFinished(() => vscode.close());
  const lens = (text: string) => vscode.page.locator('.codelens-decoration', { hasText: text });

  expect(await vscode.evaluate(({ workspace }) => workspace.isTrusted)).toBe(false);
  for (const [example, picture] of [
    ['st7032-driver.c', /^Glass, good.*Greenhouse/],
    ['gw7707-grey.lcd', /^Glass, good.*320/],
  ]) {
    const opening = vscode.command('lcdLens.openExample');
    await vscode.page.locator('.quick-input-list .monaco-list-row', { hasText: example }).click();
    await opening;
    const panel = await vscode.webview();
    await panel.getByRole('img', { name: picture }).waitFor();
    expect(await panel.locator('.verdict').innerText()).toMatch(/^The contrast is good at [^,]*$/);
  }
  await vscode.closeEditors();
  await vscode.select('lcd.c', 'int main');
  await lens('V0 not known').waitFor();
  await vscode.command('workbench.trust.manage');
  await vscode.page
    .getByRole('button', { name: /^Trust(?! Parent)/ })
    .first()
    .click();
  await expect.poll(() => vscode.page.getByText('Restricted Mode', { exact: true }).count()).toBe(0);
  await vscode.select('lcd.c', 'int main');
  await lens('V0 = 4.5 V').waitFor();
});
