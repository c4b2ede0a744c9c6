import type { Expression, Item, ListSyntax } from '../parse/syntax';
import type { Context } from '../resolve/scope';
import { expanded } from '../resolve/templates';
import { isSyntax, type Source } from './initialise';
import { lowerLiteral } from './literals';
import type { Lowering } from './lowering';
import type { List } from './operands';

/** With each pack as its elements. */
export const itemsOf = (l: Lowering, { items }: ListSyntax): (Item & { readonly context: Context })[] =>
  items.flatMap((item) => expanded([item.value], l.context).map(([value, context]) => ({ ...item, value, context })));

export interface Entry {
  designators: readonly (string | Expression)[];
  readonly through?: Expression | undefined;
  value: Source;
  readonly context: Context;
}

/** Goes through the items of one list, which may be for several levels of an object where inner braces are left out. */
export class Cursor {
  readonly node: ListSyntax;
  at = 0;
  /** How many numbers of the present run have been taken. */
  private taken = 0;
  private readonly entries: Entry[];

  constructor(
    private readonly l: Lowering,
    source: ListSyntax | List,
  ) {
    this.node = isSyntax(source) ? source : source.node;
    this.entries = isSyntax(source)
      ? itemsOf(l, source)
      : source.items.map((value, at) => ({ designators: source.designators[at] ?? [], value, context: l.context }));
  }

  get entry(): Entry | undefined {
    return this.entries[this.at];
  }

  /** It changes whenever something is taken. */
  get progress(): string {
    return `${this.at} ${this.taken}`;
  }

  /** Takes the next numbers of a run, if one stands here. */
  run(most: number): { node: Expression; start: number; values: readonly number[] } | undefined {
    const { value: node, context } = this.entry ?? {};
    const run = node && isSyntax(node) && node.kind === 'literal' ? context?.code.tokens[node.first]?.run : undefined;
    if (!run || !node || !isSyntax(node)) return undefined;
    const start = this.taken;
    this.taken = Math.min(run.values.length, start + most);
    const values = run.values.slice(start, this.taken);
    if (this.taken === run.values.length) [this.at, this.taken] = [this.at + 1, 0];
    return { node, start, values };
  }

  take(): Source | undefined {
    const run = this.run(1);
    return run ? lowerLiteral(this.l, run.node, run.start) : this.entries[this.at++]?.value;
  }
}
