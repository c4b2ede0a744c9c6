const { join } = require('node:path');
const Mocha = require('mocha');

/** VS Code calls this in its extension host. */
exports.run = async () => {
  const mocha = new Mocha({ timeout: 90_000, slow: 30_000, failZero: true }).addFile(join(__dirname, 'suite.cjs'));
  const failures = await new Promise((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error(`${failures} of the extension's tests failed.`);
};
