import type { Tree } from './parser';
import { NO_SLOT } from './syntax';

/** What converting one tree needs: its words, and the local variables in scope. */
export class Context {
  private readonly scopes: Map<string, number>[] = [];
  private slots = 0;

  constructor(
    readonly words: readonly string[],
    readonly isType: (name: string) => boolean,
  ) {}

  get isLocal(): boolean {
    return this.scopes.length > 0;
  }

  word(index: number): string {
    return this.words[index] ?? '';
  }

  textOf(tree: Tree | undefined, separator = ''): string {
    return !tree || tree.type === 'MISSING'
      ? ''
      : this.words
          .slice(tree.first, tree.last + 1)
          .filter(Boolean)
          .join(separator);
  }

  scoped<Result>(convert: () => Result): Result {
    this.scopes.push(new Map());
    const result = convert();
    this.scopes.pop();
    return result;
  }

  /** A function's slots count from 0, so its parameters come first. */
  inFunction<Result>(convert: () => Result): Result {
    const { slots } = this;
    const outer = this.scopes.splice(0);
    this.slots = 0;
    const result = this.scoped(convert);
    this.scopes.push(...outer);
    this.slots = slots;
    return result;
  }

  declare(name: string): number {
    const scope = this.scopes.at(-1);
    if (!scope) return NO_SLOT;
    scope.set(name, this.slots);
    return this.slots++;
  }

  slotOf(name: string): number {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name) ?? NO_SLOT;
  }
}
