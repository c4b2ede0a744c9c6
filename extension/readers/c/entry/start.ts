import { constructWith } from '../evaluate/construct';
import { type Frame, frameFor } from '../evaluate/frame';
import { invoke } from '../evaluate/invoke';
import { HALT, type Machine } from '../evaluate/machine';
import { placeOfGlobal } from '../evaluate/names';
import { methodsOf } from '../evaluate/overloads';
import { typeNamed } from '../evaluate/resolve-type';
import type { Site } from '../evaluate/signal';
import type { Routine } from '../program/code';
import { basePart } from '../values/memory';
import type { Type } from '../values/types';

const NOWHERE = { first: 0, last: 0 };
const MOST_TASKS = 16;

function untilHalt(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error !== HALT) throw error;
  }
}

export const isProgramStart = ({ syntax, code }: Routine): boolean =>
  /^(main|setup|app_main|hal_entry)$/.test(syntax.name) && code.owner === '';

/** Runs a function as its program would. `setup` is followed by `loop`, unless it alone is asked for. */
export function start(machine: Machine, routine: Routine, withLoop: boolean): void {
  const { program } = machine;
  const site: Site = { frame: frameFor({ ...routine.code, tokens: [] }), node: NOWHERE };
  if (!isProgramStart(routine)) {
    const self = objectFor(machine, site, routine);
    if (!self || routine.syntax.name !== self.type.name) invoke(machine, site, routine, [], self);
    return;
  }
  for (const global of [...program.variables.values()].flat()) {
    const { type, isExtern } = global.syntax;
    const hasConstructor = type.kind === 'named' && program.routines.has(type.name);
    if (hasConstructor && !isExtern && global.code.unit === routine.code.unit) placeOfGlobal(machine, global);
  }
  const loop = program.routines
    .get('loop')
    ?.find(({ syntax, code }) => syntax.body && code.unit === routine.code.unit && !code.owner);
  const passes = withLoop && routine.syntax.name === 'setup' ? machine.endlessPasses : 0;
  untilHalt(() => {
    invoke(machine, site, routine, []);
    for (let pass = 0; loop && pass < passes; pass++) invoke(machine, site, loop, []);
  });
  // Each thread runs as far as one pass of its endless loop, in the order in which they were made.
  for (let at = 0, task = machine.library.tasks[at]; task && at < MOST_TASKS; task = machine.library.tasks[++at]) {
    const { name, argument } = task;
    program.seek(name);
    const body = program.routines.get(name)?.find(({ syntax }) => syntax.body);
    if (body) untilHalt(() => invoke(machine, site, body, argument ? [{ value: argument }] : []));
  }
}

/** A base class leaves the bus and the settings to one that is derived from it. */
function mostDerived(machine: Machine, base: Type): Type {
  const derived = [...machine.program.records].flatMap(([name, { syntax }]) =>
    syntax.kind === 'record' && syntax.bases.some((each) => each.kind === 'named' && each.name === base.name)
      ? (typeNamed(machine, name) ?? [])
      : [],
  );
  return derived[0] ?? base;
}

/** A method needs an object, which is made by the simplest constructor with unknown arguments. */
function objectFor(machine: Machine, site: Site, routine: Routine): Frame['self'] {
  const { owner } = routine.code;
  const own = machine.program.records.has(owner) ? typeNamed(machine, owner) : undefined;
  if (!own) return undefined;
  const isConstructor = routine.syntax.name === own.name;
  const type = isConstructor ? own : mostDerived(machine, own);
  const self = { block: machine.memory.allocate('this', type.size, 'unknown'), offset: 0, type };
  constructWith(machine, site, self, isConstructor ? [routine] : methodsOf(machine, type, type.name), []);
  return basePart(self, own.name) ?? self;
}
