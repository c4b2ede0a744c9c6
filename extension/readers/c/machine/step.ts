import { allBitsOf, copy, fill, load, offsetBy, store } from './access';
import { compute, computeWide, converted, isLong, type Numeric, wrap } from './arithmetic';
import { type Blob, Flag, Op, Part, Scalar, type Static, WIDTH, type Word } from './bytecode';
import type { Machine } from './machine';

/** What a step outside the dispatch loop costs, in those inside it. Limits then stand for about the same time. */
const COST = 8;
const ZERO: Word = { value: 0, unknown: 0, origin: 0, tag: 0 };

const bits = new DataView(new ArrayBuffer(4));

/** Sets a register to a result that is known wholly or not at all. */
function setWide(machine: Machine, at: number, scalar: Scalar, value: Numeric | undefined, a: Word, b = ZERO): void {
  const unknown = a.unknown || b.unknown || value === undefined ? -1 : 0;
  const tag = a.unknown || !b.unknown ? a.tag : b.tag;
  const number = value ?? (isLong(scalar) ? 0n : 0);
  const shown = typeof number === 'bigint' ? Number(BigInt.asIntN(32, number)) : number | 0;
  machine.setWord(at, machine.made(shown, unknown, tag, a.origin, b.origin));
  machine.setNumber(at, scalar, number);
}

function wide(machine: Machine, d: number, a: number, b: number, op: Op, scalar: Scalar): void {
  const result = computeWide(op, scalar, machine.numberAt(a, scalar), machine.numberAt(b, scalar));
  setWide(machine, d, op >= Op.Equal ? Scalar.Int : scalar, result, machine.wordAt(a), machine.wordAt(b));
  if (op >= Op.Equal) machine.registers[d + Part.Unknown] = machine.wordAt(d).unknown & 1;
}

function loadWide(machine: Machine, d: number, pointer: Word, scalar: Scalar): void {
  const low = load(machine, pointer, 4);
  const high = scalar === Scalar.Float ? ZERO : load(machine, offsetBy(pointer, 4), 4);
  machine.setWord(d, machine.made(low.value, low.unknown | high.unknown ? -1 : 0, low.tag, low.origin));
  machine.registers[d + Part.High] = high.value;
  if (scalar !== Scalar.Float) return;
  bits.setInt32(0, low.value);
  machine.setNumber(d, scalar, bits.getFloat32(0));
}

function storeWide(machine: Machine, d: number, pointer: Word, scalar: Scalar): void {
  const { value, unknown, origin, tag } = machine.wordAt(d);
  const word = machine.made(value, unknown, tag, origin);
  if (scalar === Scalar.Float) bits.setFloat32(0, Number(machine.numberAt(d, scalar)));
  store(machine, pointer, 4, scalar === Scalar.Float ? { ...word, value: bits.getInt32(0) } : word);
  if (scalar !== Scalar.Float)
    store(machine, offsetBy(pointer, 4), 4, { ...word, value: machine.registers[d + Part.High] ?? 0 });
}

function writeBlob(machine: Machine, pointer: Word, { values, unit, origin, tags }: Blob): void {
  const { memory } = machine;
  const count = Math.min(values.length, Math.floor(memory.roomAt(pointer) / unit));
  machine.steps += count;
  for (let at = 0; at < count; at++) {
    const value = values[at] ?? 0;
    const unknown = Number.isNaN(value) ? allBitsOf(unit) : 0;
    memory.write(pointer.value + at * unit, unit, { value, unknown, origin: origin - at, tag: tags?.[at] ?? 0 });
  }
}

/** Each of these returns whether the instruction is over, as against having gone elsewhere or being due again. */
function makeStatic(machine: Machine, index: number): boolean {
  const initialiser = machine.image.statics[index]?.initialiser?.();
  const { base, procedure } = machine.frame;
  if (machine.objectOf(index) === 0) machine.host.exhausted('memory');
  else if (initialiser) machine.enter(initialiser, base + procedure.frameSize, false, true);
  return false;
}

function makeLocal(machine: Machine, slot: number, index: number, size?: Word): boolean {
  const { memory, locals, frame, host } = machine;
  const own = machine.image.blueprints[index];
  const blueprint = own && size?.unknown ? host.unsized(own) : own;
  memory.release(locals[frame.objects + slot] ?? 0);
  const tag = blueprint ? memory.create(blueprint, Math.max(size?.value ?? 0, blueprint.size)) : 0;
  locals[frame.objects + slot] = tag;
  if (tag === 0) machine.host.exhausted('memory');
  return size !== undefined;
}

function makeCall(machine: Machine, index: number, base: number, object: number, pointer: Word | undefined): boolean {
  let call = machine.image.calls[index];
  if (!call) return true;
  const through = pointer && (machine.memory.blueprints[pointer.tag] as Static | undefined);
  const target = through?.dispatch?.(call);
  if (target) {
    Object.assign(call, { through, target });
    machine.registers[object] = (machine.registers[object] ?? 0) + target.adjustment;
    call = target;
  }
  const procedure = machine.host.call(call, base, target ? undefined : pointer);
  if (procedure) machine.enter(procedure, base, machine.watched[procedure.index] !== 0);
  return !procedure;
}

function leave(machine: Machine, result: number | undefined): boolean {
  const { frame, registers } = machine;
  if (result !== undefined) {
    const { value, unknown, tag, origin } = machine.wordAt(result);
    registers[frame.base + Part.High] = registers[result + Part.High] ?? 0;
    machine.setWord(frame.base, machine.made(value, unknown, tag, origin));
  }
  if (!frame.caller) machine.stop();
  else {
    machine.releaseLocals(frame);
    machine.frame = frame.caller;
    machine.pc = frame.call;
    if (frame.isWatched) machine.host.returned(frame);
  }
  return frame.caller !== undefined && !frame.isDetour;
}

function jump(machine: Machine, target: number, isTaken: boolean): boolean {
  if (isTaken) machine.pc = target;
  return !isTaken;
}

function execute(machine: Machine, word: number, d: number, a: number, b: number, x: number): boolean {
  const { host, frame } = machine;
  const { base } = frame;
  const op: Op = word & Flag.Operation;
  const at = (register: number) => machine.wordAt(base + register);
  switch (op) {
    case Op.Index: {
      const [pointer, index] = [at(a), at(b)];
      // The mask of a pointer is how far off it may be. One that is the name of something keeps that name.
      const reach = index.unknown < 0 ? -1 : Math.min(index.unknown * Math.abs(x), 2 ** 31 - 1);
      machine.setWord(base + d, { ...offsetBy(pointer, Math.imul(index.value, x)), unknown: pointer.unknown | reach });
      return true;
    }
    case Op.Load: {
      const { value, unknown, tag, origin } = load(machine, offsetBy(at(a), b), Math.abs(x));
      const width = Math.abs(x) < 4 ? 8 * x : 0;
      const loaded = word & Flag.Near ? machine.memory.widened(value, tag) : wrap(value, width);
      machine.setWord(base + d, machine.made(loaded, wrap(unknown, width), tag, origin));
      return true;
    }
    case Op.Store: {
      const { value, unknown, tag, origin } = at(d);
      store(machine, offsetBy(at(a), b), x, machine.made(value, unknown, tag, origin));
      return true;
    }
    case Op.Static:
      return makeStatic(machine, a);
    case Op.Local:
      return makeLocal(machine, a, b);
    case Op.Resize:
      return makeLocal(machine, a, b, at(x));
    case Op.Call:
    case Op.CallThrough:
      return makeCall(machine, a, base + d, base + d + x, op === Op.Call ? undefined : at(b));
    case Op.Return:
      return leave(machine, a < 0 ? undefined : base + a);
    case Op.Wide:
      wide(machine, base + d, base + a, base + b, x & 0xff, x >> 8);
      return true;
    case Op.Convert:
      setWide(machine, base + d, x, converted(machine.numberAt(base + a, b), b, x), at(a));
      return true;
    case Op.LoadWide:
      loadWide(machine, base + d, offsetBy(at(a), b), x);
      return true;
    case Op.StoreWide:
      storeWide(machine, base + d, offsetBy(at(a), b), x);
      return true;
    case Op.Doubt: {
      const { value, unknown, tag, origin } = at(a);
      machine.registers[base + d + Part.High] = machine.registers[base + a + Part.High] ?? 0;
      const named = tag > 0 || (unknown && tag) ? tag : x || machine.doubted;
      machine.setWord(base + d, machine.made(value, unknown | at(b).value | at(b).unknown, named, origin));
      return true;
    }
    case Op.Copy:
      copy(machine, at(d), at(a), x);
      return true;
    case Op.Clear:
      fill(machine, at(d), x, ZERO);
      return true;
    case Op.Data: {
      const blob = machine.image.blobs[a];
      if (blob) writeBlob(machine, at(d), blob);
      return true;
    }
    case Op.Join:
    case Op.Trap: {
      const { pc } = machine;
      host.trap();
      return machine.pc === pc;
    }
    default: {
      const [left, right] = [at(a), word & Flag.Immediate ? { ...ZERO, value: b } : at(b)];
      return jump(machine, d, Number(host.decide(left, right, compute(op, left.value, right.value) === 1)) === x);
    }
  }
}

/** Runs one instruction that the dispatch loop has left. */
export function step(machine: Machine): void {
  const { pc } = machine;
  const { code } = machine.image;
  machine.steps += COST;
  if (execute(machine, code[pc] ?? 0, code[pc + 1] ?? 0, code[pc + 2] ?? 0, code[pc + 3] ?? 0, code[pc + 4] ?? 0))
    machine.pc += WIDTH;
}
