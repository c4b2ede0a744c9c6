const { connect } = require('node:net');
const { createInterface } = require('node:readline');
const { runInThisContext } = require('node:vm');
const vscode = require('vscode');

// It listens nowhere: it calls the harness back on a socket in the test's private folder.
exports.activate = () => {
  const socket = connect(process.env.HARNESS_SOCKET);
  createInterface({ input: socket }).on('line', async (line) => {
    const { id, source, args } = JSON.parse(line);
    try {
      const result = await runInThisContext(`(${source})`)(vscode, ...args);
      socket.write(`${JSON.stringify({ id, result })}\n`);
    } catch (error) {
      socket.write(`${JSON.stringify({ id, error: String(error?.stack ?? error) })}\n`);
    }
  });
};
