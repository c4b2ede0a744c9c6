import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';

const CONNECT_TIMEOUT_MS = 180_000;

/** The harness's end of the socket to `harness-driver`, which runs inside the extension host. */
export class DriverLink {
  #pending = new Map();
  #nextId = 0;
  #sockets = [];

  constructor(path) {
    this.server = createServer((socket) => {
      this.#sockets.push(socket);
      // A reload drops the connection, and the new window makes another.
      createInterface({ input: socket })
        .on('error', () => socket.destroy())
        .on('line', (line) => this.#settle(JSON.parse(line)));
    }).listen(path);
  }

  /** Resolves once the window that `load` opens has started its extensions. */
  async connectAfter(load) {
    await Promise.all([once(this.server, 'connection', { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) }), load()]);
  }

  evaluate(callback, args) {
    const id = this.#nextId++;
    this.#sockets.at(-1).write(`${JSON.stringify({ id, source: String(callback), args })}\n`);
    return new Promise((resolve, reject) => this.#pending.set(id, { resolve, reject }));
  }

  #settle({ id, result, error }) {
    const { resolve, reject } = this.#pending.get(id);
    this.#pending.delete(id);
    if (error) reject(new Error(error));
    else resolve(result);
  }

  close() {
    for (const socket of this.#sockets) socket.destroy();
    this.server.close();
  }
}
