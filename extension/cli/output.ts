/** The exit code for misuse or a file that cannot be read. */
export const MISUSE = 2;

/** The user's mistake, shown without a stack. */
export class UsageError extends Error {}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EISDIR: 'it is a folder',
};

/** Turns a failure of the file system into a message that names the file. */
export function withFile<Result>(verb: 'read' | 'write', path: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new UsageError(`cannot ${verb} ${path}: ${REASONS[String(error.code)] ?? error.message}.`);
  }
}

/** Text from a source file must not be able to steer the terminal. */
export function printLines(lines: readonly string[], stream: NodeJS.WriteStream = process.stdout): void {
  if (lines.length > 0) stream.write(`${lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}
