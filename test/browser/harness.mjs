import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openBrowser } from '../../scripts/host/browser.mjs';
import { Host } from '../../scripts/host/host.mjs';
import { ROOT, vsixPath } from '../../scripts/tools.mjs';
import { makeScratch, writeFiles } from '../scratch.mjs';
import { DriverLink } from './harness-link.mjs';

const EXTENSION_PARTS = ['package.json', 'dist', 'docs', 'examples', 'media', 'syntaxes'];

/**
 * Opens a real VS Code in headless Chromium, on a scratch copy of `examples/` plus `files` (path to contents).
 * It runs the extension as last built or, with `packaged`, installs the VSIX of `npm run package`.
 * The other options (`viewport`, `deviceScaleFactor`, …) go to Playwright's `newContext`.
 */
export async function launchVsCode({ files = {}, settings, packaged, asksForTrust, ...contextOptions } = {}) {
  const scratch = makeScratch();
  const folder = join(scratch, 'examples');
  cpSync(join(ROOT, 'examples'), folder, { recursive: true });
  writeFiles(folder, files);

  const socket = join(scratch, 'driver.sock');
  const host = new Host(scratch, { settings, env: { HARNESS_SOCKET: socket } });
  const copyIn = (from, to) => cpSync(join(ROOT, from), join(host.extensionsFolder, to), { recursive: true });
  copyIn('test/browser/harness-driver', 'harness-driver');
  if (packaged) host.installExtension(vsixPath());
  else for (const part of EXTENSION_PARTS) if (existsSync(join(ROOT, part))) copyIn(part, `lcd-lens/${part}`);

  const window = new VsCodeWindow(scratch, folder, host, new DriverLink(socket));
  try {
    await host.start({ asksForTrust });
    Object.assign(window, await openBrowser(host, contextOptions));
    await window.reload();
  } catch (error) {
    await window.close();
    throw error;
  }
  return window;
}

class VsCodeWindow {
  #scratch;
  #host;
  #link;

  constructor(scratch, folder, host, link) {
    this.folder = folder;
    this.#scratch = scratch;
    this.#host = host;
    this.#link = link;
  }

  /** Runs `(vscode, ...args) => …` in the extension host. It closes over nothing, and values cross as JSON. */
  evaluate(callback, ...args) {
    return this.#link.evaluate(callback, args);
  }

  async command(id, ...args) {
    await this.evaluate(async (vscode, ...all) => void (await vscode.commands.executeCommand(...all)), id, ...args);
  }

  /** Shows a file of the workspace in the first editor group, and focuses it. */
  async open(name) {
    await this.evaluate(
      async (vscode, path) => void (await vscode.window.showTextDocument(vscode.Uri.file(path), { viewColumn: 1 })),
      join(this.folder, name),
    );
  }

  /** Opens a file and selects the first `needle` in it, so that typing replaces it. */
  async select(name, needle) {
    await this.open(name);
    await this.evaluate((vscode, wanted) => {
      const editor = vscode.window.activeTextEditor;
      const start = editor.document.getText().indexOf(wanted);
      if (start < 0) throw new Error(`${wanted} is not in ${editor.document.fileName}`);
      const at = (offset) => editor.document.positionAt(offset);
      editor.selection = new vscode.Selection(at(start), at(start + wanted.length));
      editor.revealRange(editor.selection);
      return vscode.commands.executeCommand('workbench.action.focusActiveEditorGroup');
    }, needle);
  }

  /** With unsaved edits. */
  textOf(name) {
    return this.evaluate(
      async (vscode, path) => (await vscode.workspace.openTextDocument(path)).getText(),
      join(this.folder, name),
    );
  }

  /** The active editor's file, its cursor's line (from 1) and its selected text. */
  cursor() {
    return this.evaluate((vscode) => {
      const { document, selection } = vscode.window.activeTextEditor ?? {};
      const file = document && vscode.workspace.asRelativePath(document.uri);
      return document && { file, line: selection.start.line + 1, selected: document.getText(selection) };
    });
  }

  /** Closes every editor and pop-up, and drops what is unsaved. */
  async closeEditors() {
    await this.page.keyboard.press('Escape');
    await this.evaluate(async ({ commands, window, workspace }) => {
      const unsaved = () => workspace.textDocuments.find(({ isDirty }) => isDirty);
      for (let document = unsaved(); document; document = unsaved()) {
        await window.showTextDocument(document, { viewColumn: 1 });
        await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      }
      await commands.executeCommand('workbench.action.closeAllEditors');
    });
  }

  async setSetting(name, value) {
    await this.evaluate(
      (vscode, key, to) => vscode.workspace.getConfiguration().update(key, to ?? undefined, true),
      name,
      value,
    );
  }

  /** The Playwright frame of the visible webview's content, once it has some. */
  async webview() {
    const inner = this.page.frameLocator('iframe.webview.ready:visible').frameLocator('#active-frame');
    const content = await inner.locator('body > :not(script)').first().elementHandle();
    return content.ownerFrame();
  }

  /** Reloads the window, and waits until its extensions have started. `paths` are as for `Host.urlOf`. */
  reload(paths = {}) {
    return this.#link.connectAfter(() => this.page.goto(this.#host.urlOf({ folder: this.folder }, paths)));
  }

  async close() {
    await this.browser?.close();
    this.#link.close();
    await this.#host.stop();
    rmSync(this.#scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}
