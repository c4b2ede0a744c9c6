import type { Settings } from '../../core/board/board';
import { mergeSettings } from '../../core/board/defaults';
import { namedIn } from '../../core/board/detect';
import { recognise } from '../../core/board/recognise';
import { CHIPS } from '../../core/chips';
import type { Chip } from '../../core/chips/chip';
import { instructionsNamed } from '../../core/chips/encode';
import type { Trace } from '../../core/trace';
import { bitsInAny } from './fields';
import { findKeyword, suits } from './keywords';
import { allStatements, type Script, type Statement } from './syntax/tree';

/** The chip that most people's code is for, where nothing tells them apart. */
const COMMONEST = 'hd44780';
/** Far more than any init has. */
const STATEMENTS_JUDGED = 2000;

/** How much of a statement makes sense on this chip. */
function sense(chip: Chip, statement: Statement): number {
  if (statement.kind === 'named') {
    const variants = instructionsNamed(chip, statement.head.text.toLowerCase());
    const fields = statement.assignments.filter((given) => bitsInAny(variants, given));
    return variants.length > 0 ? 1 + fields.length : 0;
  }
  if (statement.kind === 'spi') return Number(chip.hasStartByte === true);
  if (statement.kind === 'cmd' || statement.kind === 'data') {
    const fits = statement.values.every((value) => value.kind !== 'number' || value.value < 2 ** chip.wordBits);
    // Half, so that one mistyped byte cannot outweigh a statement that only character chips have.
    return fits ? 0.5 : 0;
  }
  const keyword = findKeyword(statement.kind);
  return Number(keyword !== undefined && suits(keyword, chip));
}

/** Works out the chip from names and comments, then from the statements used, then from the bytes that they send. */
export function detectBoard(
  script: Script,
  fileName: string,
  traceOn: (chip: string, opening: Script) => Trace,
): Settings & { chip: string } {
  const statements = allStatements(script.statements).slice(0, STATEMENTS_JUDGED);
  const scores = CHIPS.map((chip) => statements.reduce((sum, statement) => sum + sense(chip, statement), 0));
  const best = Math.max(...scores);
  const candidates = CHIPS.filter((_, index) => scores[index] === best).map(({ id }) => id);
  const constants = statements.flatMap((statement) => (statement.kind === 'const' ? statement.name : []));
  const named = mergeSettings(
    namedIn([fileName, ...[...script.comments, ...constants].map(({ text }) => text)].join('\n')),
  );
  const namedScore = scores[CHIPS.findIndex(({ id }) => id === named.chip)];
  if (named.chip !== undefined && namedScore !== undefined && namedScore >= best / 2)
    return { ...named, chip: named.chip };
  const likeliest = candidates.includes(COMMONEST) ? COMMONEST : (candidates[0] ?? COMMONEST);
  const recognised =
    candidates.length > 1
      ? recognise(traceOn(likeliest, { ...script, statements: script.statements.slice(0, STATEMENTS_JUDGED) }))?.chip
      : undefined;
  return { chip: recognised !== undefined && candidates.includes(recognised) ? recognised : likeliest };
}
