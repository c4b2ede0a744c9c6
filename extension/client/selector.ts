import { languages, type TextDocument } from 'vscode';
import { SOURCE_GLOB } from '../server/protocol';

// Other schemes, such as `git`, hold old copies of files, whose findings would only be noise.
const SCHEMES = ['file', 'untitled', 'vscode-remote', 'vscode-vfs'];

export const DOCUMENT_SELECTOR = SCHEMES.flatMap((scheme) => [
  ...['lcd', 'c', 'cpp', 'arduino'].map((language) => ({ scheme, language })),
  // VS Code has no language of its own for assembly, and each extension that adds one names it differently.
  { scheme, pattern: SOURCE_GLOB },
]);

export const isReadable = (document: TextDocument): boolean => languages.match(DOCUMENT_SELECTOR, document) > 0;
