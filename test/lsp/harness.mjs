import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node.js';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { ROOT } from '../../scripts/tools.mjs';
import { makeScratch, writeFiles } from '../scratch.mjs';
import { OpenDocument } from './harness-document.mjs';

const LANGUAGE_IDS = { lcd: 'lcd', c: 'c', h: 'c', cpp: 'cpp', hpp: 'cpp', ino: 'cpp' };
const CAPABILITIES = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    codeLens: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
  },
  textDocument: {
    publishDiagnostics: { relatedInformation: true, versionSupport: true, codeDescriptionSupport: true },
    hover: { contentFormat: ['markdown'] },
    completion: { completionItem: { snippetSupport: true } },
  },
};

/**
 * Starts the built server in its own process, on a scratch folder that holds `files` (path to contents).
 * `settings` is the `lcdLens` section, or a function from a document's URI to it.
 */
export async function startServer({
  files = {},
  settings = {},
  folders = ['.'],
  capabilities = CAPABILITIES,
  initializationOptions,
  nodeOptions = [],
  flags = [],
  command = [process.execPath, ...nodeOptions, join(ROOT, 'dist/cli.js'), 'lsp', '--stdio', ...flags],
} = {}) {
  const session = new Session(command, settings);
  writeFiles(session.folder, files);
  const result = await session.request('initialize', {
    processId: process.pid,
    rootUri: session.uriOf('.'),
    workspaceFolders: folders.map((name) => ({ name, uri: session.uriOf(name) })),
    capabilities,
    initializationOptions,
  });
  session.capabilities = result.capabilities;
  await session.notify('initialized', {});
  return session;
}

class Session extends EventEmitter {
  folder = makeScratch();
  /** Every notification from the server, as `{ method, params }`. */
  received = [];
  /** The method of every request from the server. */
  asked = [];
  /** The latest `publishDiagnostics` by URI. */
  published = new Map();
  documents = new Map();

  constructor([program, ...args], settings) {
    super();
    this.settings = settings;
    this.process = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    const { stdout, stdin } = this.process;
    this.connection = createProtocolConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    this.process.once('exit', (code) => {
      this.connection.dispose();
      if (this.listenerCount('error') > 0) this.emit('error', new Error(`The server stopped with code ${code}.`));
    });
    this.connection.onRequest((method, params) => {
      this.asked.push(method);
      return method === 'workspace/configuration'
        ? params.items.map(({ scopeUri }) => this.#settingsOf(scopeUri))
        : null;
    });
    this.connection.onNotification((method, params) => {
      this.received.push({ method, params });
      if (method === 'textDocument/publishDiagnostics') this.published.set(params.uri, params);
      this.emit('notification');
    });
    this.connection.listen();
  }

  #settingsOf(uri) {
    return typeof this.settings === 'function' ? this.settings(uri) : this.settings;
  }

  /** The faults that the server caught and logged. */
  get faults() {
    const logged = this.received.filter(({ method, params }) => method === 'window/logMessage' && params.type === 1);
    return logged.map(({ params }) => params.message);
  }

  /** The codes of the diagnostics that now stand, in all files. */
  codes() {
    return [...this.published.values()].flatMap(({ diagnostics }) => diagnostics.map(({ code }) => code));
  }

  /** `name` is a path in the scratch folder, or a URI already. */
  uriOf(name) {
    return /^[a-z-]+:/.test(name) ? name : URI.file(join(this.folder, name)).toString();
  }

  write(name, contents) {
    writeFiles(this.folder, { [name]: contents });
  }

  request(method, params) {
    return this.connection.sendRequest(method, params);
  }

  notify(method, ...params) {
    return this.connection.sendNotification(method, ...params);
  }

  /** Resolves with the first truthy result of `probe`, which is tried now and after each notification. */
  async until(probe) {
    while (!probe()) await once(this, 'notification');
    return probe();
  }

  /** Without `text`, it opens the file that is on disk. */
  async open(name, text = readFileSync(join(this.folder, name), 'utf8'), languageId = undefined) {
    const uri = this.uriOf(name);
    const language = languageId ?? LANGUAGE_IDS[name.split('.').at(-1).toLowerCase()] ?? 'plaintext';
    // Versions never repeat for a URI, so diagnostics for an earlier opening cannot be mistaken for this one's.
    const version = (this.documents.get(uri)?.version ?? 0) + 1;
    const document = new OpenDocument(this, TextDocument.create(uri, language, version, text));
    this.documents.set(uri, document);
    await this.notify('textDocument/didOpen', { textDocument: { uri, languageId: language, version, text } });
    return document;
  }

  /** Applies a `WorkspaceEdit` as an editor would, opening any file that is not open yet. */
  async apply({ changes = {}, documentChanges = [] }) {
    const byUri = [...Object.entries(changes), ...documentChanges.map((one) => [one.textDocument.uri, one.edits])];
    for (const [uri, edits] of byUri) {
      const document = this.documents.get(uri) ?? (await this.open(uri, readFileSync(URI.parse(uri).fsPath, 'utf8')));
      await document.apply(edits);
    }
  }

  configure(settings) {
    this.settings = settings;
    return this.notify('workspace/didChangeConfiguration', { settings: null });
  }

  async stop() {
    if (this.process.kill('SIGKILL')) await once(this.process, 'exit');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
