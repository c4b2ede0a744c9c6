import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { analyseText } from '../helpers';

const FOLDER = fileURLToPath(new URL('../../examples/', import.meta.url));
const all = readdirSync(FOLDER, { recursive: true }).map((name) => name.replaceAll('\\', '/'));

export const textOf = (name) => readFileSync(FOLDER + name, 'utf8');

export const EXAMPLES = all.filter((name) => /\.(lcd|asm|c|cpp|ino)$/.test(name));

const files = Object.fromEntries([
  ...all.filter((name) => name.endsWith('.png')).map((name) => [name, readFileSync(FOLDER + name)]),
  ...all.filter((name) => /\.(h|c|cpp)$/.test(name)).map((name) => [name, textOf(name)]),
]);

export const analyseExample = (name, text = textOf(name)) => analyseText(name, text, { files });
