import { EventKind } from '../../../core/trace';
import { cached } from '../cache';
import { isCounted } from '../lower/loops';
import type { Branch } from '../lower/notes';
import { Flag, Op, type Word } from '../machine/bytecode';
import { type Frame, stackOf } from '../machine/frame';
import { loweredIn } from '../origin/site';
import type { Expression, IfSyntax, LoopSyntax, Node, SwitchSyntax } from '../parse/syntax';
import { exitsOf, partsOf } from '../parse/walk';
import { BUILT_IN } from '../preprocess/lexer';
import { tokensOf } from '../program/code';
import { type Ending, endingOf, isStepping, testsData, workIn, workOf } from './arms';
import { hunchOf, meaningOf } from './hunch';
import type { Platform } from './platform';
import { numberOf } from './values';

/** An endless loop is the program's work, and no failure, only if it holds this many more calls than what follows. */
const HALT_MARGIN = 3;
/** How often a loop is let go round on a stand-in value alone. */
const STAND_IN_PASSES = 256;
const BLIND_RECURSIONS = 2;
/** What picking a way costs, in the machine's steps. */
const STEPS_TO_JUDGE = 50;
const CLOCK = /tick|milli|micro|time|tmr|tcnt|cnt$|clock|^TF\d|T\dIF/i;
const RETRY = /retr[yi]|tries|attempt|^try|time_?out/i;
const CONSTANT = /^[A-Z][A-Z\d]*_[A-Z\d_]+$/;

/** A condition that cannot be worked out, as it stands. */
interface Question extends Branch {
  readonly frame: Frame;
  /** What the stand-in values make of it. */
  readonly standIn: boolean;
  readonly tag: number;
  readonly symbol: string;
}

/** Whether a statement goes its first way: into the `if`, round the loop, or to the `case`. */
interface Verdict {
  readonly isFirst: boolean;
  /** It rests on how hardware and people behave. Otherwise what the other way would change is marked as unknown. */
  readonly isSure: boolean;
  /** The other way would send something else. */
  readonly matters?: boolean;
}

interface Visit {
  serial: number;
  count: number;
  talk: number;
  isForced: boolean;
}

const hunches = new WeakMap<Branch, boolean | null>();

/** The branch heuristic: which way a condition goes that is not known. People rest, and hardware answers. */
export class Branches {
  /** How many conditions have gone a way that is only likely. */
  guesses = 0;
  /** The loops that an unknown condition offered a way out of. */
  readonly declined = new Map<LoopSyntax, Ending>();
  private readonly visits = new Map<Expression, Visit>();

  constructor(private readonly platform: Platform) {}

  decide(left: Word, right: Word, standIn: boolean): boolean {
    const { platform } = this;
    const { machine, note, symbols } = platform;
    const { branch } = note;
    if (!branch || note.code.unit === BUILT_IN) return standIn;
    machine.steps += STEPS_TO_JUDGE;
    const op = (machine.image.code[machine.pc] ?? 0) & Flag.Operation;
    const isEquality = op === Op.Equal || op === Op.NotEqual;
    const areNames =
      isEquality && [left, right].every(({ unknown, tag }) => unknown && CONSTANT.test(symbols.textOf(tag)));
    if (areNames && left.tag === right.tag) return op === Op.Equal;
    const own = left.unknown ? left : right;
    const { frame } = machine;
    const question = {
      condition: branch.condition,
      cause: branch.cause,
      isFor: branch.isFor,
      loop: branch.loop,
      context: branch.context,
      frame,
      standIn: areNames ? op !== Op.Equal : standIn,
      tag: own.tag,
      symbol: `${symbols.textOf(left.tag)} ${symbols.textOf(right.tag)}`,
    };
    const { isFirst, isSure, matters } = this.judge(branch, question);
    if (!isSure) {
      const { length: from } = platform.signals;
      const assumption = matters ? platform.assume('branch', numberOf(platform, own)) : undefined;
      this.guesses++;
      this.platform.joins.doubt({
        frame,
        cause: branch.cause,
        tag: own.tag,
        from,
        isOfData: testsData(branch.condition),
        assumption,
      });
    }
    return isFirst === branch.isFor;
  }

  private judge(branch: Branch, question: Question): Verdict {
    const { cause, condition, context, isFor, standIn } = question;
    if (cause.kind === 'switch') return this.judgeCase(question, cause);
    const isCheck =
      cause.kind !== 'choice' &&
      (cause.kind !== 'if' || [cause.yes, cause.no].some((arm) => workOf(arm) > 0 || endingOf(arm) !== 'stays'));
    const stated = cached(hunches, branch, () => hunchOf(condition, context, isCheck) ?? null);
    const hunch = stated === null ? undefined : stated === isFor;
    const byStandIn = standIn === isFor;
    if (cause.kind === 'loop') return this.judgeLoop(question, cause, hunch, byStandIn);
    if (cause.kind === 'if') return this.judgeIf(question, cause, hunch, byStandIn);
    const [yes, no] = cause.kind === 'choice' ? [workOf(cause.yes), workOf(cause.no)] : [0, 0];
    const isAtRest = this.platform.inputs.restOf(question.tag) === 'stands' && !testsData(condition);
    if (hunch !== undefined || isAtRest || question.symbol.includes('argc'))
      return { isFirst: hunch ?? byStandIn, isSure: true };
    return { isFirst: yes === no ? byStandIn : yes > no, isSure: false, matters: yes > 0 && no > 0 };
  }

  private visit({ condition, frame }: Question): Visit & { readonly wasSilent: boolean } {
    const { talk } = this.platform;
    const visit = cached(this.visits, condition, () => ({ serial: 0, count: 0, talk, isForced: false }));
    if (visit.serial !== frame.serial) Object.assign(visit, { serial: frame.serial, count: 0, isForced: false });
    const wasSilent = visit.talk === talk;
    return Object.assign(visit, { count: visit.count + 1, talk, wasSilent });
  }

  private mentions({ context }: Question, node: Node | undefined, pattern: RegExp): boolean {
    return node !== undefined && tokensOf(context.code, node).some(({ text }) => pattern.test(text));
  }

  private judgeIf(question: Question, node: IfSyntax, hunch: boolean | undefined, byStandIn: boolean): Verdict {
    const { frame, condition, symbol, loop } = question;
    const { body } = loweredIn(frame);
    const later = body ? workIn(body.syntax).filter((at) => at > node.last).length : 0;
    const [yes, no] = [node.yes, node.no].map((arm) => ({ work: workOf(arm), ending: endingOf(arm) })) as [Arm, Arm];
    const armOf = (isFirst: boolean) => (isFirst ? yes : no);
    if (hunch !== undefined && armOf(hunch).ending !== 'halts') return { isFirst: hunch, isSure: true };

    const rest = testsData(condition) ? undefined : this.platform.inputs.restOf(question.tag);
    const total = (arm: Arm) => arm.work + (leaves(arm) ? 0 : later);
    const isPoll = loop !== undefined && workOf(loop) <= 1 && (leaves(yes) || leaves(no));
    if (rest && !isPoll) {
      this.guesses++;
      return {
        isFirst: rest === 'stands' || total(yes) === total(no) ? byStandIn : total(yes) < total(no),
        isSure: true,
      };
    }
    // A program is read as run with no arguments, so that its defaults stand.
    if (symbol.includes('argc') && !leaves(yes) && !leaves(no))
      return { isFirst: node.no !== undefined && byStandIn, isSure: true };

    const verdict = this.judgeArms(question, node, [yes, no], later, byStandIn);
    const other = verdict.isFirst ? node.no : node.yes;
    if (yes.ending === 'return' || no.ending === 'return') this.platform.joins.doubtResult(question, other);
    return verdict;
  }

  private judgeArms(
    question: Question,
    node: IfSyntax,
    [yes, no]: [Arm, Arm],
    later: number,
    byStandIn: boolean,
  ): Verdict {
    const { frame, condition } = question;
    const total = (arm: Arm) => arm.work + (leaves(arm) ? 0 : later);
    const recursions = stackOf(frame).filter(({ procedure }) => procedure === frame.procedure).length - 1;
    if (recursions >= BLIND_RECURSIONS) return { isFirst: total(yes) <= total(no), isSure: false };
    if (leaves(yes) !== leaves(no)) {
      const [leaving, staying] = leaves(yes) ? [yes, no] : [no, yes];
      const isMainPath = leaving.work > Math.max(staying.work, later + (leaving.ending === 'halts' ? HALT_MARGIN : 0));
      const isLeft = (isMainPath && leaving.ending !== 'continue') || this.isWayOut(question, leaving.ending);
      return { isFirst: isLeft === leaves(yes), isSure: true };
    }
    if ((yes.ending === 'halts') !== (no.ending === 'halts')) return { isFirst: no.ending === 'halts', isSure: true };
    const isFirst = yes.work !== no.work ? yes.work > no.work : testsData(condition) && !node.no ? true : byStandIn;
    // A call or a flag that is only tested says whether the hardware is there, and it is.
    const isStatus =
      !(condition.kind === 'binary' && /^[<>]/.test(condition.operator)) &&
      (question.symbol.includes('()') || this.platform.outside.isHardware(question.tag));
    return { isFirst, isSure: false, matters: isStatus ? yes.work > 0 && no.work > 0 : yes.work + no.work > 0 };
  }

  /** A loop that offers the same way out again is waiting for it, unless it is getting on with some counted work. */
  private isWayOut(question: Question, ending: Ending): boolean {
    const { loop, frame, tag, cause } = question;
    if (!loop || !exitsOf(loop.body).some(({ first }) => first >= cause.first && first <= cause.last)) return false;
    const visit = this.visit(question);
    const isBounded =
      loop.condition !== undefined &&
      loop.condition.kind !== 'literal' &&
      !this.mentions(question, loop.condition, /^true$/i);
    const isWaiting = !isBounded || visit.wasSilent || this.mentions(question, loop.condition, RETRY);
    if (!isBounded) this.declined.set(loop, ending);
    if (visit.count < 2 || !isWaiting) return false;
    visit.count = 0;
    this.platform.joins.doubt({ frame, cause: loop, tag });
    return true;
  }

  /** A poll ends at once. Any other loop follows its stand-in, and is run once where that would skip it. */
  private judgeLoop(question: Question, node: LoopSyntax, hunch: boolean | undefined, byStandIn: boolean): Verdict {
    const { platform } = this;
    const { condition, tag } = question;
    if (hunch === true && node.condition !== condition) return { isFirst: true, isSure: true };
    const visit = this.visit(question);
    const isFirstVisit = visit.count === 1;
    if (isFirstVisit) {
      if (this.mentions(question, node.condition, CLOCK)) platform.send(EventKind.Wait, numberOf(platform, undefined));
      platform.interrupts.pass();
    }
    const asksOutside = partsOf(condition).some(
      (part) => part.kind === 'call' || (part.kind === 'name' && /^[A-Z][A-Z\d_]+(bits)?$/.test(part.name)),
    );
    const isAtRest = platform.inputs.restOf(tag) === 'stands' && !byStandIn;
    const follows =
      byStandIn &&
      !asksOutside &&
      !visit.isForced &&
      visit.count <= STAND_IN_PASSES &&
      hunch === undefined &&
      isCounted(node) &&
      isStepping(node);
    const isForced =
      isFirstVisit && !follows && !isAtRest && hunch !== false && node.testsFirst && workOf(node.body) > 0;
    visit.isForced ||= isForced;
    if (!follows && !isForced) Object.assign(visit, { count: 0, isForced: false });
    return {
      isFirst: follows || isForced,
      isSure: isAtRest || hunch === false || (asksOutside && workOf(node.body) === 0),
    };
  }

  private judgeCase(question: Question, node: SwitchSyntax): Verdict {
    const { condition, context, standIn, tag } = question;
    const meaning = meaningOf(condition, context);
    if (meaning !== undefined) return { isFirst: meaning, isSure: true };
    if (this.platform.inputs.restOf(tag)) return { isFirst: standIn, isSure: true };
    const { statements } = node.body;
    const cases = statements.flatMap((each, at) => {
      if (each.kind !== 'case') return [];
      const end = statements.findIndex(
        (other, index) => index > at && other.kind !== 'case' && endingOf(other) !== 'stays',
      );
      const own = statements.slice(at + 1, end < 0 ? undefined : end + 1);
      const ending = endingOf(own.at(-1));
      return {
        label: each,
        work: own.reduce((sum, part) => sum + workOf(part), 0),
        leaves: ending !== 'break' && ending !== 'stays',
      };
    });
    const worthOf = ({ work, leaves }: (typeof cases)[number]) =>
      leaves && cases.some((other) => !other.leaves) ? -1 : work;
    const best = cases.toSorted((a, b) => worthOf(b) - worthOf(a))[0];
    const isAlike = cases.every((each) => best && worthOf(each) === worthOf(best) && each.work === 0);
    if (cases.some(({ leaves }) => leaves)) this.platform.joins.doubtResult(question, undefined);
    return {
      isFirst: isAlike ? standIn : best?.label.low === condition,
      isSure: false,
      matters: cases.filter(({ work }) => work > 0).length > 1,
    };
  }
}

interface Arm {
  readonly work: number;
  readonly ending: Ending;
}

const leaves = ({ ending }: Arm): boolean => ending !== 'stays';
