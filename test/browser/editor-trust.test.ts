import { expect, test } from 'vitest';
import { midasDriver } from '../samples.mjs';
import { launchVsCode } from './harness.mjs';

test('in Restricted Mode a header outside the workspace is not read until trust is granted', async ({
  onTestFinished,
}) => {
  const files = { 'lcd.c': midasDriver('#include "../outside.h"'), '../outside.h': '#define CONTRAST 4\n' };
  const settings = { 'security.workspace.trust.startupPrompt': 'never' };
  const vscode = await launchVsCode({ asksForTrust: true, files, settings });
  onTestFinished(() => vscode.close());
  const lens = (text: string) => vscode.page.locator('.codelens-decoration', { hasText: text });

  expect(await vscode.evaluate(({ workspace }) => workspace.isTrusted)).toBe(false);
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
