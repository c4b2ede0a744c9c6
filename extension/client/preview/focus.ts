import { commands, type Disposable, type WebviewPanel } from 'vscode';

/** A window that is in the background never gives the panel its focus back. */
const RETURN_TIMEOUT_MS = 1000;

/**
 * Whether the keyboard is the panel's, as the webview tells it: VS Code itself notices only a moment after a click.
 * The keys for Undo and Redo are bound to the panel for as long as it is.
 */
export class Focus implements Disposable {
  private isInPanel = false;
  private isLent = false;
  private onReturn: (() => void) | undefined;

  constructor(private readonly view: WebviewPanel) {}

  get isPanels(): boolean {
    return this.isInPanel || this.isLent;
  }

  changed(isInPanel: boolean): void {
    this.isInPanel = isInPanel;
    if (isInPanel) this.onReturn?.();
    this.publish();
  }

  /** An editor is about to take the focus, but the keys that are pressed meanwhile are still meant for the panel. */
  lend(): void {
    this.isLent = true;
  }

  async takeBack(): Promise<void> {
    if (!this.isLent) return;
    await new Promise<void>((resolve) => {
      this.onReturn = resolve;
      setTimeout(resolve, RETURN_TIMEOUT_MS);
      this.view.reveal();
    });
    this.isLent = false;
    this.publish();
  }

  dispose(): void {
    this.isLent = false;
    this.changed(false);
  }

  private publish(): void {
    void commands.executeCommand('setContext', 'lcdLens.previewHasFocus', this.isPanels);
  }
}
