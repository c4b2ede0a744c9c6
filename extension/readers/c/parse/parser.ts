import type { Parser, ParseState, Node as SyntaxNode, TreeCursor } from '@vscode/tree-sitter-wasm';
import runtimePath from '@vscode/tree-sitter-wasm/wasm/tree-sitter.wasm';
import grammarPath from '@vscode/tree-sitter-wasm/wasm/tree-sitter-cpp.wasm';
import { LIMITS } from '../../../core/limits';
import { countOf, LimitReached } from '../limit';

/** A named node of tree-sitter's tree, copied out of WebAssembly. `first` and `last` index the words parsed. */
export interface Tree {
  readonly type: string;
  readonly field: string | null;
  readonly first: number;
  readonly last: number;
  readonly children: readonly Tree[];
}

/** tree-sitter reports its progress after so many steps. One in recovery from an error takes as long as twenty. */
const STEPS_IN_REPORT = { sound: 100, recovering: 2000 };

let parser: Parser | undefined;
let loading: Promise<void> | undefined;

async function load(): Promise<void> {
  const library = await import('@vscode/tree-sitter-wasm');
  await library.Parser.init({ locateFile: () => runtimePath });
  const grammar = await library.Language.load(grammarPath);
  parser = new library.Parser().setLanguage(grammar);
}

export function loadCParser(): Promise<void> {
  loading ??= load();
  return loading;
}

/** Bounds the depth of the tree, and with it that of every recursive walk over the syntax. */
function copy(cursor: TreeCursor, wordAt: Int32Array, depth = 1): Tree {
  if (depth > LIMITS.syntaxDepth) {
    const message = `A chain of operators or statements is more than ${countOf(LIMITS.syntaxDepth)} levels deep.`;
    throw new LimitReached(message, undefined);
  }
  const children: Tree[] = [];
  const { nodeType: type, currentFieldName: field, startIndex, endIndex } = cursor;
  if (cursor.gotoFirstChild()) {
    do if (cursor.nodeIsNamed) children.push(copy(cursor, wordAt, depth + 1));
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  const first = wordAt[startIndex] ?? 0;
  return {
    type: startIndex === endIndex ? 'MISSING' : type,
    field,
    first,
    last: wordAt[endIndex - 1] ?? first,
    children,
  };
}

/** The grammar wants a name for a bit-field that is only padding, and a type before a default argument of `{}`. */
const isFaulty = (node: SyntaxNode | null): boolean =>
  node?.hasError === true &&
  (node.isError ||
    (node.isMissing
      ? !/^(bitfield_clause|initializer_list)$/.test(node.nextSibling?.type ?? '')
      : node.children.some(isFaulty)));

/** The offset of the first fault. Recovery may wrap much sound code in an error, so the innermost one counts. */
function faultIn(node: SyntaxNode): number {
  const inner = node.children.find(isFaulty);
  if (inner) return faultIn(inner);
  // What is missing belongs after the word before it.
  if (node.isMissing) return Math.max(0, node.startIndex - 1);
  const lastSound = node.children.findLastIndex((child) => /(statement|declaration)$/.test(child?.type ?? ''));
  return (node.child(lastSound + 1) ?? node).startIndex;
}

/** `errorAt` is the index of the first word that does not parse. */
export function parseWords(words: readonly string[]): { root: Tree; errorAt: number | undefined } {
  if (!parser) throw new Error('loadCParser() must finish before C is read.');
  const text = words.join(' ');
  const wordAt = new Int32Array(text.length + 1);
  let offset = 0;
  words.forEach((word, index) => {
    wordAt.fill(index, offset, offset + word.length + 1);
    offset += word.length + 1;
  });
  let steps = 0;
  const isSpent = ({ hasError }: ParseState): boolean => {
    steps += hasError ? STEPS_IN_REPORT.recovering : STEPS_IN_REPORT.sound;
    return steps > LIMITS.parserSteps;
  };
  const tree = parser.parse(text, null, { progressCallback: isSpent });
  if (!tree) {
    parser.reset();
    throw new LimitReached(`One declaration takes more than ${countOf(LIMITS.parserSteps)} steps to parse.`, undefined);
  }
  const cursor = tree.walk();
  try {
    return {
      root: copy(cursor, wordAt),
      errorAt: isFaulty(tree.rootNode) ? wordAt[faultIn(tree.rootNode)] : undefined,
    };
  } finally {
    cursor.delete();
    tree.delete();
  }
}

export const childAt = (tree: Tree | undefined, field: string): Tree | undefined =>
  tree?.children.find((child) => child.field === field);

export const childrenAt = (tree: Tree, field: string): Tree[] => tree.children.filter((child) => child.field === field);

export const childOfType = (tree: Tree | undefined, type: string): Tree | undefined =>
  tree?.children.find((child) => child.type === type);
