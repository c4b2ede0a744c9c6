import {
  AbstractMessageWriter,
  type Connection,
  createConnection,
  type Message,
  type MessageWriter,
  StreamMessageReader,
} from 'vscode-languageserver/node';

/** The library writes a header, waits, and then writes the body, which wakes the editor twice for each answer. */
class WholeMessageWriter extends AbstractMessageWriter implements MessageWriter {
  async write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  end(): void {}
}

/** The transport comes from the command line: --node-ipc, or else standard input and output. */
export function connect(): Connection {
  if (process.argv.includes('--node-ipc')) return createConnection();
  process.stdin.on('end', () => process.exit());
  return createConnection(new StreamMessageReader(process.stdin), new WholeMessageWriter());
}
