import type { Tree } from './parser';

/** What converting one tree needs: its words, and which of them are types. */
export class Context {
  constructor(
    readonly words: readonly string[],
    readonly isType: (name: string) => boolean,
  ) {}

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

  /** Whether a node has one of these qualifiers as its own. The grammar may have been shown one that is not there. */
  isQualified(tree: Tree | undefined, ...qualifiers: string[]): boolean {
    return (
      tree?.children.some(({ type, first }) => type === 'type_qualifier' && qualifiers.includes(this.word(first))) ??
      false
    );
  }
}
