import { memoised } from '../../../core/memo';
import { fixedPlaceOf } from '../lower/constants';
import type { Expression } from '../parse/syntax';
import { partsOf, targetsIn } from '../parse/walk';
import type { FunctionDefinition } from '../program/definitions';
import type { Context } from '../resolve/scope';
import type { Platform } from './platform';

const HANDLER = /isr|irq|interrupt|callback|_vect/i;
const OF_A_BUS = /i2c|iic|twi|spi|ssp|usci/i;

/** What marks a handler may be its name, or the vector in `ISR(TWI_vect)`. */
const headingOf = memoised(({ syntax, context, owners }: FunctionDefinition): string =>
  owners.length === 0 ? context.code.tokens.map(({ text }) => text).join(' ') : syntax.name,
);

export const isHandler = (definition: FunctionDefinition): boolean => HANDLER.test(headingOf(definition));

/** Interrupts are not run. A loop that waits for one ends all the same, and what it would have set is then unknown. */
export class Interrupts {
  private counted = 0;
  private handlers: FunctionDefinition[] = [];
  private readonly places = new Map<Expression, ReturnType<typeof fixedPlaceOf>>();

  constructor(private readonly platform: Platform) {}

  /** A bus's handler may run during any wait. `tested` are the variables of a loop that nothing else will change. */
  pass(tested: readonly Expression[] = [], context?: Context): void {
    const { program } = this.platform;
    const names = new Set(tested.flatMap(partsOf).flatMap((part) => (part.kind === 'name' ? part.name : [])));
    for (const handler of this.found()) {
      const body = tested.length > 0 || OF_A_BUS.test(headingOf(handler)) ? program.bodyOf(handler) : undefined;
      const targets = body ? targetsIn(body.syntax) : [];
      const setsTested = targets.some((target) =>
        partsOf(target).some((part) => part.kind === 'name' && names.has(part.name)),
      );
      if (body && (setsTested || OF_A_BUS.test(headingOf(handler))))
        for (const target of targets) this.forget(target, { ...handler.context, code: body.code });
    }
    for (const variable of tested) if (context) this.forget(variable, context);
  }

  /** Only those that this run has met the files of, so that a replay finds the same. */
  private found(): FunctionDefinition[] {
    const all = this.platform.functionsSoFar();
    if (all.length !== this.counted) [this.counted, this.handlers] = [all.length, all.filter(isHandler)];
    return this.handlers;
  }

  private forget(node: Expression, context: Context): void {
    const { machine, program, symbols } = this.platform;
    if (!this.places.has(node)) this.places.set(node, fixedPlaceOf(program.compiler, node, context));
    const place = this.places.get(node);
    const tag =
      place && (place.type.kind === 'integer' || place.type.kind === 'opaque') && !place.type.isConst
        ? machine.statics[place.index]
        : 0;
    if (!place || !tag || machine.memory.sizeOf(tag) === 0) return;
    machine.memory.doubt(
      machine.memory.startOf(tag) + place.offset,
      place.size,
      symbols.tagOf(machine.memory.blueprints[tag]?.name ?? ''),
    );
  }
}
