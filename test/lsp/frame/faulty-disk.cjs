// Loaded into a server, so that reading one file throws as a bug would.
const fs = require('node:fs');

const { statSync } = fs;
const faulty = {
  isFile() {
    throw new Error('A planted fault');
  },
};
fs.statSync = (path, options) => (String(path).endsWith('/faulty.h') ? faulty : statSync(path, options));
