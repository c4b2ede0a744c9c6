/**
 * An instruction is five words: its `Op`, and the operands `d`, `a`, `b` and `x`. A register is named by its offset in
 * the frame, and a jump by the offset of its target in the code. `d` is the register that gets the result.
 */
export const WIDTH = 5;

/** Enums, since the bundler writes their values in place, and the dispatch then becomes a jump table. */
export enum Op {
  // d = a ∘ b on 32 bits, wrapped to x bits: signed where x is negative, and not at all where it is 0.
  Or,
  And,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  Xor,
  Add,
  Subtract,
  Multiply,
  Divide,
  DivideUnsigned,
  Remainder,
  RemainderUnsigned,
  Equal,
  NotEqual,
  Less,
  AtMost,
  Greater,
  AtLeast,
  LessUnsigned,
  AtMostUnsigned,
  GreaterUnsigned,
  AtLeastUnsigned,
  /** d = a, wrapped as above. Register b, unless it is negative, had a say in it. */
  Move,
  /** d = the number with low word a, high word b and tag x. */
  Constant,
  /** d = whether a has no unknown bit. */
  IsKnown,
  /** d = a + b × x, for a pointer a. */
  Index,
  /** d = the x bytes at a + b, signed where x is negative. With x = 0, only the host knows what is there. */
  Load,
  /** The x bytes at a + b = d. */
  Store,
  /** d = the address of static a, which is made and initialised when it is first wanted. */
  Static,
  /** d = the address of the frame's object a, which is made likewise from blueprint b. */
  Local,
  /** Goes to d. */
  Jump,
  /** Makes call a with the arguments from register d on, where the result is left too. */
  Call,
  /** The same, to the function or through the virtual table that b points at. The object is x words into them. */
  CallThrough,
  /** Returns a, unless that is negative. */
  Return,
  /** Where the ways of a branch meet. It is a `Trap` while the host doubts a way that was taken. */
  Join,
  /** d = a ∘ b on floats or 64 bits. x holds the operation, and the `Scalar` above its low byte. */
  Wide,
  /** d = a, from the `Scalar` b to the `Scalar` x. */
  Convert,
  /** As `Load` and `Store`, for the `Scalar` x. */
  LoadWide,
  StoreWide,
  /** d = a, with the bits of b unknown. They are named by tag x, or else after what was last doubted. */
  Doubt,
  /** Copies x bytes from a to d. */
  Copy,
  /** Makes the x bytes at d zero. */
  Clear,
  /** Writes blob a at d. */
  Data,
  /** Makes the frame's object a anew, from blueprint b and with as many bytes as register x says. */
  Resize,
  /** Hands over to the host, which has a note of what is wanted. */
  Trap,
}

export enum Flag {
  Operation = 63,
  /** b is the number itself. */
  Immediate = 64,
  /** A comparison goes to d where its result is x. */
  Branch = 128,
  /** What is moved or loaded is a pointer of 16 bits, and its object says where in memory those are. */
  Near = 256,
}

/** The words of a register. A float is a double over `Low` and `High`. */
export enum Part {
  Low,
  High,
  /** The mask of bits that are not known. Floats and 64-bit integers are known wholly or not at all. */
  Unknown,
  Origin,
  Tag,
  Count = 6,
}

/** How a register is read. */
export enum Scalar {
  Int,
  Unsigned,
  Long,
  UnsignedLong,
  Float,
  Double,
}

/** A value of up to 32 bits. Its unknown bits hold a stand-in. */
export interface Word {
  readonly value: number;
  readonly unknown: number;
  /** The id of its history. Negative for a blob's, and 0 for none. */
  readonly origin: number;
  readonly tag: number;
}

export interface Procedure {
  readonly index: number;
  readonly entry: number;
  /** In words. */
  readonly frameSize: number;
  readonly objects: number;
}

/** What an object is made from. */
export interface Blueprint {
  readonly name: string;
  readonly size: number;
  readonly isZeroed: boolean;
}

export interface Static extends Blueprint {
  readonly index: number;
  /** What gives it its first value, once it has an address. */
  initialiser?(): Procedure | undefined;
  /** For a function or a virtual table: the call that a call through it comes to. */
  dispatch?(call: Call): Call;
}

export interface Call {
  /** Set once the host has found that it is simply run. */
  procedure: Procedure | undefined;
  /** What is added to the object's address, to get from a base's part to the object that overrides. */
  readonly adjustment: number;
  /** The last `dispatch`, which is mostly the next too. */
  through: Static | undefined;
  target: Call | undefined;
}

/** The numbers of a string or a bitmap. Element n has the origin `origin - n`. */
export interface Blob {
  readonly values: ArrayLike<number>;
  readonly unit: number;
  readonly origin: number;
  readonly tags?: readonly number[];
}

/** What the machine runs. It grows as functions are first called. */
export interface Image {
  readonly code: Int32Array;
  readonly statics: readonly Static[];
  readonly blueprints: readonly Blueprint[];
  readonly calls: readonly Call[];
  readonly blobs: readonly Blob[];
}
