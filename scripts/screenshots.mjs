// Usage: node scripts/screenshots.mjs. Takes the pictures of docs/images, in a real VS Code.
import { join } from 'node:path';
import { ROOT, runNode } from './tools.mjs';

runNode('scripts/build.mjs');
// Only now are its dependencies sure to be installed.
const { PreviewPanel } = await import('../test/browser/preview-panel.mjs');

const panel = await PreviewPanel.launch({
  viewport: { width: 1340, height: 820 },
  deviceScaleFactor: 1.5,
  settings: {
    'workbench.activityBar.location': 'hidden',
    'breadcrumbs.enabled': false,
    'editor.fontSize': 13,
    'editor.hover.above': false,
    'editor.stickyScroll.enabled': false,
    'editor.lightbulb.enabled': 'off',
  },
});
const { vscode } = panel;

async function save(name, selector) {
  await vscode.page.mouse.move(0, 0);
  // Hovers fade in, and scroll bars out.
  await vscode.page.waitForTimeout(1500);
  const clip = await vscode.page.locator(selector).boundingBox();
  await vscode.page.screenshot({ path: join(ROOT, 'docs/images', name), clip });
}

async function savePanel(name, file, prepare) {
  await panel.show(file);
  await panel.resize(460);
  await prepare();
  await save(name, 'iframe.webview:visible');
}

try {
  await panel.show('st7032-driver.c');
  await panel.resize(560);
  await panel.openTab('Power');
  await vscode.select('st7032-driver.c', 'LCD_GAIN');
  await vscode.command('cursorLeft');
  await vscode.command('revealLine', { lineNumber: 13, at: 'top' });
  await vscode.command('editor.action.showHover');
  await vscode.page.locator('.monaco-hover:visible', { hasText: 'V0' }).waitFor();
  await save('preview.png', '.part.editor');

  await savePanel('timeline.png', 'faults/no-wait-after-clear.lcd', async () => {
    await panel.openTab('Timeline');
    await panel.frame.locator('.verdict .fix').first().waitFor();
  });
  await panel.setTheme('Default Light Modern');
  await savePanel('knobs.png', 'gw7707-mono.lcd', () => panel.openTab('Knobs'));
} finally {
  await vscode.close();
}
