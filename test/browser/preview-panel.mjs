import { launchVsCode } from './harness.mjs';

/** The preview panel of a real VS Code, as a user works it. */
export class PreviewPanel {
  static async launch(options) {
    const panel = new PreviewPanel();
    panel.vscode = await launchVsCode(options);
    await panel.vscode.command('workbench.action.closeSidebar');
    return panel;
  }

  /** Closes everything, dropping unsaved edits, and previews a file afresh. */
  async show(name) {
    await this.vscode.closeEditors();
    await this.vscode.open(name);
    await this.vscode.command('lcdLens.openPreview');
    await this.find();
  }

  /** The webview is a new frame each time that it is shown. */
  async find() {
    this.frame = await this.vscode.webview();
    await this.frame.locator('h1').waitFor();
  }

  role(role, name) {
    return this.frame.getByRole(role, { name, exact: true });
  }

  async openTab(name) {
    await this.frame.getByRole('tab', { name }).click();
    await this.frame.locator(`#${name.toLowerCase()}-view > :not(slot)`).waitFor();
  }

  async pick(label, option) {
    const dropdown = this.role('combobox', label);
    await dropdown.click();
    await dropdown.getByRole('option', { name: option, exact: true }).click();
  }

  get glass() {
    return this.frame.locator('canvas');
  }

  /** The glass's alternative text. */
  text = () => this.glass.getAttribute('aria-label');

  pixels = () => this.glass.evaluate((canvas) => canvas.toDataURL());

  /** What the editor beside the panel has selected. The focus stays in the panel. */
  selection = () =>
    this.vscode.evaluate(({ window }) => {
      const { document, selection } = window.visibleTextEditors[0];
      return `${document.uri.path.split('/').pop()}:${selection.start.line + 1} ${document.getText(selection)}`;
    });

  /** The code of the line that is highlighted in the editor, once that is drawn in view. */
  markedLine = () =>
    this.vscode.page.evaluate(() => {
      const mark = document.querySelector('.view-overlays .cdr[class*="TextEditorDecorationType"]');
      const lines = mark?.closest('.monaco-editor').querySelectorAll('.view-line') ?? [];
      const line = [...lines].find(({ style }) => style.top === mark.parentElement.style.top);
      return line?.textContent.replace(/\s+/g, ' ').trim();
    });

  /** Waits until the panel has the focus, and VS Code has heard of it. */
  async hasKeyboard() {
    await this.frame.waitForFunction(() => document.hasFocus());
    await this.vscode.page.locator('.editor-group-container.active.locked').waitFor();
    await this.tabsInFront();
  }

  /** The labels of the tabs in front, from the left. */
  tabsInFront = () =>
    this.vscode.evaluate(({ window }) => window.tabGroups.all.map(({ activeTab }) => activeTab?.label));

  /** A point of an element, given as shares of its width and height, in the window's coordinates. */
  async pointOn(locator, across, down = 0.5) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width * across, y + height * down];
  }

  /** Presses at the first point and moves through the others. The button stays down. */
  async drag(start, ...points) {
    const { mouse } = this.vscode.page;
    await mouse.move(...start);
    await mouse.down();
    for (const point of points) await mouse.move(...point, { steps: 3 });
  }

  release() {
    return this.vscode.page.mouse.up();
  }

  /** Drags the divider until the panel is so many pixels wide. */
  async resize(width) {
    const box = await this.vscode.page.locator('iframe.webview:visible').boundingBox();
    const y = box.y - 15;
    await this.drag([box.x - 1, y], [box.x + box.width - width - 1, y]);
    await this.release();
    await this.frame.waitForFunction((wanted) => Math.abs(innerWidth - wanted) <= 2, width);
  }

  async setTheme(name) {
    await this.vscode.setSetting('workbench.colorTheme', name);
    await this.frame.locator(`body[data-vscode-theme-id="${name}"]`).waitFor();
  }
}
