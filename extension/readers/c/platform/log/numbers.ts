import { Column } from '../../../../core/column';
import type { History } from '../../origin/history';
import { Num } from '../../origin/num';

/** The numbers that left the program, each in a slot. Slot 0 is no number. */
export class NumberTable {
  length = 1;
  private readonly values = new Column();
  private readonly unknowns = new Column();
  private readonly origins = new Column();
  private readonly tags = new Column();
  /** The few values that are no 32-bit integers, such as some waits, and for each slot its place among them. */
  private readonly wides: number[] = [0];
  private readonly widePlaces = new Column();

  constructor(private readonly history: History) {}

  add({ value, unknown, origin, tag }: Num): void {
    const slot = this.length++;
    this.revise(slot, value, unknown);
    this.origins.set(slot, origin);
    this.tags.set(slot, tag);
  }

  /** A buffer's length, which comes before its elements. */
  addCount(count: number): void {
    this.revise(this.length++, count, 0);
  }

  revise(slot: number, value: number, unknown: number): void {
    const { wides, widePlaces } = this;
    this.values.set(slot, value);
    this.unknowns.set(slot, unknown);
    if ((value | 0) === value) {
      if (wides.length > 1) widePlaces.set(slot, 0);
      return;
    }
    const place = widePlaces.get(slot) || wides.length;
    wides[place] = value;
    widePlaces.set(slot, place);
  }

  valueAt(slot: number): number {
    const place = this.widePlaces.get(slot);
    return place === 0 ? this.values.get(slot) : (this.wides[place] ?? 0);
  }

  unknownAt(slot: number): number {
    return this.unknowns.get(slot);
  }

  tagAt(slot: number): number {
    return this.tags.get(slot);
  }

  at(slot: number): Num {
    return new Num(this.valueAt(slot), this.unknownAt(slot), this.origins.get(slot), this.tagAt(slot), this.history);
  }
}
