import { compute, isUndefined, wrap } from './arithmetic';
import { type Call, Flag, Op, Part, type Static, WIDTH } from './bytecode';
import type { Frame } from './frame';
import type { Machine } from './machine';
import { unknownBitsOf } from './masks';
import { Paging, record } from './recording';
import { Tag } from './tags';

/** An index that is masked with this is known to be small, which spares each use of it a check for overflow. */
enum Index {
  Mask = 0xfffffff,
}

/**
 * Runs the common case of the common instructions, with the machine's state in local variables. It returns true at an
 * instruction that is beyond it, and false after `steps`, or at the end of a page of the recording.
 */
export function dispatch(machine: Machine, steps: number): boolean {
  const { registers: r, memory, locals, statics, watched, symbols, image, deepest } = machine;
  const { code, calls } = image;
  const { bytes, unknown: masks, words, unknownWords, origins, tags, starts, ends, blueprints } = memory;
  let { pc, frame, id, serial } = machine;
  let { base } = frame;
  const page = machine.recording.pageFor(id + 1);
  const allowed = Math.min(steps, Paging.Size - ((id + 1) & Paging.Mask));
  let fuel = allowed;

  run: for (; fuel > 0; fuel--) {
    pc &= Index.Mask;
    const word = code[pc] ?? 0;
    const op: Op = word & Flag.Operation;
    const d = code[pc + 1] ?? 0;
    const a = code[pc + 2] ?? 0;
    const b = code[pc + 3] ?? 0;
    const x = code[pc + 4] ?? 0;
    const from = (base + a) & Index.Mask;
    const to = (base + d) & Index.Mask;
    // The result, and the origins of what it was made from.
    let value = 0;
    let unknown = 0;
    let tag = 0;
    let first = 0;
    let second = 0;

    if (op < Op.Move) {
      const left = r[from] ?? 0;
      const leftUnknown = r[from + Part.Unknown] ?? 0;
      const leftTag = r[from + Part.Tag] ?? 0;
      let right = b;
      let rightUnknown = 0;
      let rightTag = 0;
      if ((word & Flag.Immediate) === 0) {
        const other = (base + b) & Index.Mask;
        right = r[other] ?? 0;
        rightUnknown = r[other + Part.Unknown] ?? 0;
        rightTag = r[other + Part.Tag] ?? 0;
        if (page) second = r[other + Part.Origin] ?? 0;
      }
      value = compute(op, left, right);
      if ((leftUnknown | rightUnknown) !== 0) unknown = unknownBitsOf(op, left, leftUnknown, right, rightUnknown);
      if ((word & Flag.Branch) !== 0) {
        if (unknown !== 0) break;
        pc = value === x ? d : pc + WIDTH;
        continue;
      }
      if (unknown !== 0) {
        const [own, other] = [leftUnknown || leftTag > 0 ? leftTag : 0, rightUnknown ? rightTag : 0];
        tag = symbols.combined(op, left, own, right, other);
      } else if (op < Op.Equal) {
        if (isUndefined(op, right)) unknown = -1;
        if ((leftTag | rightTag) !== 0) {
          tag = leftTag > 0 && rightTag > 0 ? 0 : leftTag || rightTag;
          // Masks and shifts take a character apart for the bus, where a sum makes another.
          if (tag < Tag.Character && op >= Op.Xor) tag = 0;
        }
      }
      if (x !== 0) {
        value = wrap(value, x);
        unknown = wrap(unknown, x);
      }
      if (page) first = r[from + Part.Origin] ?? 0;
    } else {
      switch (op) {
        case Op.Doubt:
        case Op.Move:
          if (op === Op.Doubt && (r[base + b] !== 0 || r[base + b + Part.Unknown] !== 0)) break run;
          value = r[from] ?? 0;
          unknown = r[from + Part.Unknown] ?? 0;
          if (x !== 0 && op === Op.Move) {
            value = wrap(value, x);
            unknown = wrap(unknown, x);
          }
          tag = r[from + Part.Tag] ?? 0;
          first = r[from + Part.Origin] ?? 0;
          if (b >= 0) second = r[base + b + Part.Origin] ?? 0;
          if ((word & Flag.Near) !== 0) value = memory.widened(value, tag);
          r[to + Part.High] = r[from + Part.High] ?? 0;
          break;

        case Op.Constant:
          value = a;
          tag = x;
          r[to + Part.High] = b;
          break;

        case Op.IsKnown:
          value = r[from + Part.Unknown] === 0 ? 1 : 0;
          break;

        case Op.Index: {
          const isImmediate = (word & Flag.Immediate) !== 0;
          if (!isImmediate && r[base + b + Part.Unknown] !== 0) break run;
          r[to] = (r[from] ?? 0) + Math.imul(isImmediate ? b : (r[base + b] ?? 0), x);
          r[to + Part.Unknown] = r[from + Part.Unknown] ?? 0;
          r[to + Part.Origin] = r[from + Part.Origin] ?? 0;
          r[to + Part.Tag] = r[from + Part.Tag] ?? 0;
          pc += WIDTH;
          continue;
        }

        case Op.Load: {
          const object = r[from + Part.Tag] ?? 0;
          const at = (r[from] ?? 0) + b;
          const size = x < 0 ? -x : x;
          if (object <= 0 || r[from + Part.Unknown] !== 0) break run;
          if (at < (starts[object] ?? 0) || at + size > (ends[object] ?? 0)) break run;
          if (size === 4) {
            value = words.getInt32(at, true);
            unknown = unknownWords.getInt32(at, true);
          } else if (size === 2) {
            value = words.getUint16(at, true);
            unknown = unknownWords.getUint16(at, true);
          } else if (size === 1) {
            value = bytes[at] ?? 0;
            unknown = masks[at] ?? 0;
          } else break run;
          tag = tags[at] ?? 0;
          if (unknown !== 0 && tag === 0) break run;
          if (x < 0) {
            value = (value << (32 + 8 * x)) >> (32 + 8 * x);
            unknown = (unknown << (32 + 8 * x)) >> (32 + 8 * x);
          }
          if ((word & Flag.Near) !== 0) value = memory.widened(value, tag);
          first = origins[at] ?? 0;
          break;
        }

        case Op.Store: {
          const object = r[from + Part.Tag] ?? 0;
          const at = (r[from] ?? 0) + b;
          if (object <= 0 || x === 0 || r[from + Part.Unknown] !== 0) break run;
          if (at < (starts[object] ?? 0) || at + x > (ends[object] ?? 0)) break run;
          value = r[to] ?? 0;
          unknown = r[to + Part.Unknown] ?? 0;
          tag = r[to + Part.Tag] ?? 0;
          id++;
          if (x === 4) {
            words.setInt32(at, value, true);
            unknownWords.setInt32(at, unknown, true);
            origins[at] = origins[at + 1] = origins[at + 2] = origins[at + 3] = id;
            tags[at] = tags[at + 1] = tags[at + 2] = tags[at + 3] = tag;
          } else
            for (let byte = 0; byte < x; byte++) {
              bytes[at + byte] = value >> (8 * byte);
              masks[at + byte] = unknown >> (8 * byte);
              origins[at + byte] = id;
              tags[at + byte] = tag;
            }
          if (page) record(page, id, frame, pc, r[to + Part.Origin] ?? 0, 0, value, unknown, tag);
          pc += WIDTH;
          continue;
        }

        case Op.Static:
        case Op.Local: {
          const object = (op === Op.Static ? statics[a] : locals[frame.objects + a]) ?? 0;
          if (object === 0) break run;
          r[to] = starts[object] ?? 0;
          r[to + Part.Unknown] = 0;
          r[to + Part.Origin] = 0;
          r[to + Part.Tag] = object;
          pc += WIDTH;
          continue;
        }

        case Op.Join:
          if (machine.doubts !== 0) break run;
          pc += WIDTH;
          continue;

        case Op.Jump:
          pc = d;
          continue;

        case Op.Call:
        case Op.CallThrough: {
          let call: Call | undefined = calls[a];
          if (call && op === Op.CallThrough) {
            const object = r[base + b + Part.Tag] ?? 0;
            const through = object > 0 ? (blueprints[object] as Static | undefined) : undefined;
            call = through && call.through === through ? call.target : undefined;
          }
          const procedure = call?.procedure;
          if (!call || !procedure || watched[procedure.index] !== 0 || frame.depth >= deepest) break run;
          const objects = frame.objects + frame.procedure.objects;
          if (base + d + procedure.frameSize > r.length || objects + procedure.objects > locals.length) break run;
          base += d;
          r[base + x] = (r[base + x] ?? 0) + call.adjustment;
          // biome-ignore format: one line
          frame = { procedure, caller: frame, call: pc, base, objects, depth: frame.depth + 1, serial: ++serial, isWatched: false, isDetour: false };
          pc = procedure.entry;
          continue;
        }

        case Op.Return: {
          const caller: Frame | undefined = frame.caller;
          if (!caller || frame.isWatched || frame.isDetour) break run;
          if (a >= 0) {
            value = r[from] ?? 0;
            unknown = r[from + Part.Unknown] ?? 0;
            tag = r[from + Part.Tag] ?? 0;
            id++;
            if (page) record(page, id, frame, pc, r[from + Part.Origin] ?? 0, 0, value, unknown, tag);
            r[base] = value;
            r[base + Part.High] = r[from + Part.High] ?? 0;
            r[base + Part.Unknown] = unknown;
            r[base + Part.Origin] = id;
            r[base + Part.Tag] = tag;
          }
          if (frame.procedure.objects !== 0) machine.releaseLocals(frame);
          pc = frame.call + WIDTH;
          frame = caller;
          base = caller.base;
          continue;
        }

        default:
          break run;
      }
    }

    id++;
    if (page) record(page, id, frame, pc, first, second, value, unknown, tag);
    r[to] = value;
    r[to + Part.Unknown] = unknown;
    r[to + Part.Origin] = id;
    r[to + Part.Tag] = tag;
    pc += WIDTH;
  }

  machine.pc = pc;
  machine.frame = frame;
  machine.id = id;
  machine.serial = serial;
  machine.steps += allowed - fuel;
  return fuel > 0;
}
