import { Uri, workspace } from 'vscode';

export const fileNameOf = (uri: string): string => Uri.parse(uri).path.replace(/^.*\//, '');

/** Whether a file is this one, or lies in this folder. */
export const isWithin = (uri: string | undefined, place: Uri): boolean => `${uri}/`.startsWith(`${place}/`);

export const exists = (uri: Uri): Thenable<boolean> =>
  workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );

/** `name`, `name-2`, `name-3`… with the number before any extension. */
export const numbered = (name: string, count: number): string =>
  count === 1 ? name : name.replace(/(\.[^.]*)?$/, `-${count}$1`);

export const readText = async (uri: Uri): Promise<string> => new TextDecoder().decode(await workspace.fs.readFile(uri));
