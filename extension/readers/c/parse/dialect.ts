import { closerOf, respelt, type Token } from '../preprocess/token';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const TYPE_KEYWORDS = words('void char short int long signed unsigned float double bool _Bool');

const IGNORED = words(
  'PROGMEM EEMEM register inline __inline __inline__ __forceinline __restrict __restrict__ restrict __extension__ ' +
    '__code __data __xdata __idata __pdata __bdata __far __near __huge __flash __eeprom __rom __saddr __packed ' +
    '__weak __root __no_init __ramfunc __evenaccess __init __exit __user __iomem __maybe_unused __reentrant ' +
    '__critical __naked _Noreturn __BEGIN_DECLS __END_DECLS',
);
/** Ignored with the parentheses or the number that follow. */
const IGNORED_WITH_OPERAND = words(
  '__attribute__ __attribute __declspec __at _at_ __interrupt __using __section __aligned _Pragma alignas _Alignas @',
);
/** Ordinary names too, so they are ignored only between the words of a declaration. */
const MEMORY_SPACES = words('code data xdata idata pdata bdata far near rom ram flash eeprom interrupt persistent');
const REGISTER_KEYWORDS = words('sbit sfr sfr16 sfrb sfrw __sbit __sfr __sfr16');
const ASSEMBLY = words('asm __asm __asm__ _asm');
/** Free for C programs to use as names. */
const CPP_KEYWORDS = words(
  'new delete class this template private public protected operator try catch namespace virtual',
);
const ATTRIBUTE_MACRO = /^(?:__\w+|[A-Z][A-Z\d]*_(?:ATTR|API|EXPORT|INLINE|FUNC|WEAK)\w*)$/;

const SPECIAL = new Set([
  ...[IGNORED, IGNORED_WITH_OPERAND, MEMORY_SPACES, REGISTER_KEYWORDS, ASSEMBLY, CPP_KEYWORDS].flatMap((set) => [
    ...set,
  ]),
  ...words('case using reentrant typeof __typeof__'),
]);

function indexOfText(tokens: readonly Token[], from: number, pattern: RegExp): number {
  let at = from;
  while (at < tokens.length && !pattern.test(tokens[at]?.text ?? '')) at++;
  return at;
}

function endOfOperand(tokens: readonly Token[], at: number): number {
  const next = tokens[at + 1];
  if (next?.text === '(') return Math.max(at, closerOf(tokens, at + 1));
  return next?.kind === 'number' ? at + 1 : at;
}

function endOfAssembly(tokens: readonly Token[], at: number): number {
  let open = at + 1;
  while (/^_*(volatile|goto|inline)/.test(tokens[open]?.text ?? '')) open++;
  if (/^[({]$/.test(tokens[open]?.text ?? '')) return Math.max(at, closerOf(tokens, open));
  const close = indexOfText(tokens.slice(at, at + 400), 0, /^_+endasm$/);
  return tokens[at + close]?.text.endsWith('endasm') ? at + close : indexOfText(tokens, at, /^;$/) - 1;
}

/** The type that an `sbit` is given. */
export const PIN_TYPE = '__pin';

/** An `sbit` becomes a pin. An `sfr` is left undeclared, so that its name reads as a hardware register. */
function declareRegister(tokens: readonly Token[], at: number, output: Token[]): number {
  while (output[output.length - 1]?.kind === 'name') output.pop();
  const end = indexOfText(tokens, at, /^;$/);
  const declaration = tokens.slice(at, end + 1);
  const name = declaration.find(({ kind, text }) => kind === 'name' && !SPECIAL.has(text));
  if (name && declaration.some(({ text }) => text.endsWith('sbit'))) {
    output.push(respelt(name, 'name', PIN_TYPE), name, respelt(name, 'punctuator', ';'));
  }
  return end;
}

/** Pushes the standard words for the vendor's that start at `at`, and returns the last index used. */
function translate(tokens: readonly Token[], at: number, token: Token, output: Token[], isC: boolean): number {
  const { text } = token;
  const before = output[output.length - 1];
  const next = tokens[at + 1];
  const name = (spelt: string): Token => respelt(token, 'name', spelt);
  const mark = (spelt: string): Token => respelt(token, 'punctuator', spelt);
  if (IGNORED.has(text)) return at;
  if (/^(_at_|__at|@)$/.test(text) && tokens[indexOfText(tokens, at, /^[;={]$/)]?.text === ';') {
    const isArray = tokens.slice(at - 1, indexOfText(tokens, at, /^;$/)).some((part) => part.text === ']');
    if (!isArray) return declareRegister(tokens, at, output);
  }
  if (IGNORED_WITH_OPERAND.has(text)) return endOfOperand(tokens, at);
  if (before?.text === ')' && /^(interrupt|using|reentrant)$/.test(text) && next?.kind !== 'name') {
    return endOfOperand(tokens, at);
  }
  if (
    MEMORY_SPACES.has(text) &&
    (next?.kind === 'name' || (next?.text === '*' && TYPE_KEYWORDS.has(before?.text ?? '')))
  ) {
    return at;
  }
  if (ASSEMBLY.has(text)) {
    const end = endOfAssembly(tokens, at);
    if (before?.kind === 'name' && !/^(else|do)$/.test(before.text)) return end;
    output.push(name('__nop'), mark('('), mark(')'));
    if (tokens[end + 1]?.text !== ';') output.push(mark(';'));
    return end;
  }
  if (REGISTER_KEYWORDS.has(text) && next?.kind === 'name') {
    return declareRegister(tokens, at, output);
  }
  if (text === 'case' && tokens[at + 2]?.text === '...' && next) {
    output.push(token, next, mark(','));
    return at + 2;
  }
  if (text.includes('typeof')) output.push(name('decltype'));
  else output.push(isC && CPP_KEYWORDS.has(text) ? name(`${text}$`) : token);
  return at;
}

/** A macro from a missing header, such as `IRAM_ATTR`, between the words of a declaration. */
function isAttribute(tokens: readonly Token[], at: number, text: string): boolean {
  if (tokens[at + 1]?.kind !== 'name' || !ATTRIBUTE_MACRO.test(text)) return false;
  return TYPE_KEYWORDS.has(tokens[at - 1]?.text ?? '') || tokens[at + 2]?.kind === 'name' || !text.startsWith('__');
}

/** Rewrites the extensions of embedded compilers (Keil, SDCC, IAR, XC8, mikroC, GCC) as standard code. */
export function standardise(tokens: readonly Token[], isC: boolean): Token[] {
  const output: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (!token) break;
    if (token.kind !== 'name' && token.text !== '@') output.push(token);
    else if (SPECIAL.has(token.text)) at = translate(tokens, at, token, output, isC);
    else if (!isAttribute(tokens, at, token.text)) output.push(token);
  }
  return output;
}
