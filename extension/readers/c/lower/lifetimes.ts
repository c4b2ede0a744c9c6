import { classOf, isTrivial } from '../resolve/classes';
import { BOOL, isSame, type Type } from '../resolve/types';
import { callRoutine } from './calls';
import { jumpIf } from './conditions';
import { eachElement, elementAt } from './elements';
import { initialise, type Source } from './initialise';
import type { Cleanup, Lowering } from './lowering';
import { constant, type Place } from './operands';
import { frameObject, load, store, unnamedObject } from './places';

// Temporaries, and the ends of objects' lives.

export function destroy(l: Lowering, place: Place, isBase = false): void {
  const { type } = place;
  if (isTrivial(type, 'destroy')) return;
  const destructor = classOf(type)?.destructor();
  if (type.kind === 'array')
    eachElement(
      l,
      constant(l.model.size, type.length ?? 0),
      (index) => destroy(l, elementAt(l, place, type.to, index)),
      true,
    );
  else if (destructor)
    callRoutine(l, isBase ? l.compiler.asBase(destructor, l.wholeClass) : destructor, [], {
      object: place,
      isDirect: true,
    });
}

/** What ends the life of an object that can be found again. */
export function cleanupOf(l: Lowering, type: Type, place: () => Place): Cleanup | undefined {
  if (isTrivial(type, 'destroy')) return undefined;
  return () => {
    const { top } = l.out;
    l.whole(() => destroy(l, place()));
    l.out.top = top;
  };
}

/** Takes an object that has just been made as a temporary, which lives to the end of the full expression. */
export function temporaryAt(l: Lowering, place: Place, again: () => Place): Place {
  const ending = cleanupOf(l, place.type, again);
  const isMade = ending && l.isConditional ? frameObject(l, BOOL, '', { isZeroed: true }) : undefined;
  if (isMade) store(l, isMade(), constant(BOOL, 1));
  const ifMade = () => {
    const done = l.out.label();
    if (isMade) jumpIf(l, load(l, isMade()), false, done);
    if (isMade) store(l, isMade(), constant(BOOL, 0));
    ending?.();
    l.out.place(done);
  };
  const cleanup = isMade ? ifMade : ending;
  if (cleanup) l.temporaries.push(cleanup);
  return { ...place, isLvalue: false, temporary: { cleanup } };
}

export function temporaryOf(
  l: Lowering,
  type: Type,
  source: Source | undefined,
  into?: Place,
  isDirect = false,
): Place {
  if (into && isSame(into.type, type)) {
    initialise(l, into, source, { isDirect });
    return into;
  }
  const object = unnamedObject(l, type);
  const place = object();
  initialise(l, place, source, { isDirect });
  return temporaryAt(l, place, object);
}

/** Has a temporary live as long as the scope. */
export function keepAlive(l: Lowering, { temporary, partOf }: Place): void {
  const cleanup = (temporary ?? partOf)?.cleanup;
  if (!cleanup || !l.temporaries.includes(cleanup)) return;
  l.temporaries = l.temporaries.filter((each) => each !== cleanup);
  l.cleanups.push(cleanup);
}
