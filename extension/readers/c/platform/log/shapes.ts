import { EventKind } from '../../../../core/trace';
import { cached } from '../../cache';
import type { Note } from '../../lower/notes';
import { isBuffer, type Operand, type Signal } from '../signal';

export enum Form {
  None,
  Number,
  Buffer,
  Count,
}

/** All that the signals of one instruction mostly have in common. */
export interface Shape {
  readonly index: number;
  readonly kind: Signal['kind'];
  readonly note: Note;
  /** The number of its instruction, among those that have made signals. */
  readonly place: number;
  readonly name: string;
  /** That of a bus signal, and `Unseen` for the others. */
  readonly event: EventKind;
  readonly hasBody: boolean;
  /** Those of a call's arguments, or of a write's value, selector and guard. */
  readonly forms: readonly Form[];
  /** Tells it from the other shapes of its instruction and name. */
  readonly variant: number;
}

/** What the forms of so many operands add up to is still exact. */
export const MOST_OPERANDS = 30;

export const formOf = (operand: Operand): Form =>
  operand === undefined ? Form.None : isBuffer(operand) ? Form.Buffer : Form.Number;

interface Place {
  readonly number: number;
  last: Shape | undefined;
  readonly byName: Map<string, Shape[]>;
}

export class Shapes {
  readonly all: Shape[] = [];
  private readonly places = new Map<Note, Place>();

  find(kind: Signal['kind'], note: Note, name: string, variant: number): Shape | undefined {
    const place = this.places.get(note);
    if (!place) return undefined;
    const { last } = place;
    if (last && last.variant === variant && last.kind === kind && last.name === name) return last;
    place.last = place.byName.get(name)?.find((shape) => shape.variant === variant && shape.kind === kind);
    return place.last;
  }

  add(
    kind: Signal['kind'],
    note: Note,
    name: string,
    variant: number,
    operands: readonly Operand[],
    { event = EventKind.Unseen, hasBody = false }: Partial<Pick<Shape, 'event' | 'hasBody'>> = {},
  ): Shape {
    const { all, places } = this;
    const place = cached(places, note, (): Place => ({ number: places.size, last: undefined, byName: new Map() }));
    const forms = operands.map(formOf);
    const shape = { index: all.length, kind, note, place: place.number, name, event, hasBody, forms, variant };
    all.push(shape);
    cached(place.byName, name, () => []).push(shape);
    return shape;
  }
}
