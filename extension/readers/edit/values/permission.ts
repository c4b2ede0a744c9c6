import { EventKind } from '../../../core/trace';
import type { Span } from '../../reading';
import type { Definition } from '../source/definitions';
import type { Token } from '../source/tokens';
import { isInside, isSameSpan } from '../text';
import { statesItsValue } from './names';
import type { Task } from './task';

/** An init, with its text, is shorter. A use that only a later step makes counts as one that is not seen. */
const STEPS_SEARCHED = 400;

const INSTALLED = /^.*\/(libraries|libdeps|managed_components)\/[^/]+\//;

/** Whether the run goes through a use, so that reading an edit back shows what becomes of it. */
function isSeen({ program, goals }: Task, use: Span): boolean {
  const passes = (sent: { event: number }) => {
    const { names, span } = program.originOf(sent);
    return isInside(use, span) || names.some((name) => isSameSpan(name, use));
  };
  return goals.some(passes) || program.run.notable.slice(0, STEPS_SEARCHED).some(passes);
}

/** `if (USE_BOOST)`, where the booster is what is to change. */
function switchesField(task: Task, use: Token): boolean {
  const around = [-3, -2, -1, 1].map((offset) => task.program.sources.neighbourOf(use, offset)).join(' ');
  return task.isAbout(use.text) && /\bif \( (! )?\)$/.test(around);
}

function hasHiddenUses(task: Task, constant: Definition, visited = new Set<Definition>()): boolean {
  const { sources } = task.program;
  if (visited.has(constant)) return false;
  visited.add(constant);
  return sources.usesOf(constant).some((use) => {
    const outer = sources.ownersOf(use).find(({ isConstant }) => isConstant);
    return outer ? hasHiddenUses(task, outer, visited) : !switchesField(task, use) && !isSeen(task, use);
  });
}

/**
 * Whether the text at a span is the user's to change for this value. Inside a constant it is not, where the name tells
 * the value, or where code that did not run would change with it. Nor is it in an installed library.
 */
export function mayEdit(task: Task, span: Span): boolean {
  const { request, run, sources } = task.program;
  const library = INSTALLED.exec(span.file)?.[0];
  if (library !== undefined && !request.file.startsWith(library)) return false;
  const constant = sources.ownersOf(span).find(({ isConstant }) => isConstant);
  if (!constant) return true;
  // A device has one address, so what is wrong here is wrong at every use.
  if (run.trace.kinds[task.goal.event] === EventKind.I2cStart) return true;
  if (statesItsValue(constant.name.text, task.fields)) return false;
  // All of a `.lcd` file runs.
  return request.language === 'lcd' || !hasHiddenUses(task, constant);
}
