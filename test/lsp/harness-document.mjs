import { TextDocument } from 'vscode-languageserver-textdocument';

/** A document as the editor of a test holds it. Places are named by the text that stands there. */
export class OpenDocument {
  #session;
  #document;

  constructor(session, document) {
    this.#session = session;
    this.#document = document;
    this.uri = document.uri;
  }

  get text() {
    return this.#document.getText();
  }

  get version() {
    return this.#document.version;
  }

  get wholeRange() {
    return this.rangeAt(0, this.text.length);
  }

  rangeAt(start, end) {
    return { start: this.#document.positionAt(start), end: this.#document.positionAt(end) };
  }

  rangeOf(needle) {
    const start = this.text.indexOf(needle);
    if (start < 0) throw new Error(`${JSON.stringify(needle)} is not in ${this.uri}`);
    return this.rangeAt(start, start + needle.length);
  }

  textIn(range) {
    return this.#document.getText(range);
  }

  /** Sends one incremental change, or the whole text where `range` is undefined. */
  change(range, text, extraParams = {}) {
    const contentChanges = [range ? { range, text } : { text }];
    TextDocument.update(this.#document, contentChanges, this.version + 1);
    const textDocument = { uri: this.uri, version: this.version };
    return this.#session.notify('textDocument/didChange', { textDocument, contentChanges, ...extraParams });
  }

  replace(needle, text) {
    return this.change(this.rangeOf(needle), text);
  }

  apply(edits) {
    return this.change(undefined, TextDocument.applyEdits(this.#document, edits));
  }

  /** Waits for the diagnostics of the present version. */
  diagnostics() {
    return this.#session.until(() => {
      const published = this.#session.published.get(this.uri);
      return published?.version === this.version && published.diagnostics;
    });
  }

  async codes() {
    return (await this.diagnostics()).map(({ code }) => code);
  }

  request(method, params = {}) {
    return this.#session.request(method, { textDocument: { uri: this.uri }, ...params });
  }

  /** A request at the start of `needle`, or at the `|` that it holds. */
  requestAt(method, needle, params = {}) {
    const { start } = this.rangeOf(needle.replace('|', ''));
    const position = this.#document.positionAt(this.#document.offsetAt(start) + Math.max(0, needle.indexOf('|')));
    return this.request(method, { position, ...params });
  }

  /** The hover's Markdown, or undefined. */
  async hover(needle) {
    return (await this.requestAt('textDocument/hover', needle))?.contents.value;
  }

  /** The code actions at `needle`, or anywhere. */
  async actions(needle) {
    const range = needle ? this.rangeOf(needle) : this.wholeRange;
    const isTouched = ({ range: { start, end } }) => start.line <= range.end.line && end.line >= range.start.line;
    const context = { diagnostics: (await this.diagnostics()).filter(isTouched) };
    return (await this.request('textDocument/codeAction', { range, context })) ?? [];
  }

  close() {
    return this.#session.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }
}
