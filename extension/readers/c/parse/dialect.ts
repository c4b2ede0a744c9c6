import { PACK_PRAGMA, Packing } from '../preprocess/pragmas';
import { closerOf, indexOfText, type Token } from '../preprocess/token';
import { type Attribute, attributeOf, markLast, markType, PACKED, tagBefore, wordsAt } from './attributes';
import { BEFORE_OPERAND, looksLikeMacro, TAG_KEYWORDS, TYPE_KEYWORDS, words } from './keywords';

/** The type that an `sbit` is given. */
export const PIN_TYPE = '__pin';

const IGNORED = words(
  'PROGMEM EEMEM register inline __inline __inline__ __forceinline __restrict __restrict__ restrict __extension__ ' +
    '__code __data __xdata __idata __pdata __bdata __far __near __huge __flash __eeprom __rom __saddr __weak __root ' +
    '__no_init __ramfunc __evenaccess __init __exit __user __iomem __maybe_unused __critical _Noreturn _Atomic ' +
    '__BEGIN_DECLS __END_DECLS',
);
/** Ignored with the parentheses or the word that follow. */
const ATTRIBUTES = words('__attribute__ __attribute __packed __declspec __section __aligned _Pragma alignas _Alignas');
const PLACEMENTS = words('__at _at_ @ absolute');
/** Ordinary names too, so they are ignored only between the words of a declaration. */
const MEMORY_SPACES = words('code data xdata idata pdata bdata far near rom ram flash eeprom interrupt persistent');
const REGISTER_KEYWORDS = words('sbit sfr sfr16 sfrb sfrw __sbit __sfr __sfr16');
const ASSEMBLY = words('asm __asm __asm__ _asm __ASM');
/** Free for C programs to use as names. */
const CPP_KEYWORDS = words(
  'new delete class this template private public protected operator try catch namespace virtual friend explicit ' +
    'export using typename mutable throw concept requires and or not xor compl',
);
const SYNONYMS = new Map([
  ...['typeof', '__typeof', '__typeof__'].map((name) => [name, 'decltype'] as const),
  ...Object.entries({
    __volatile__: 'volatile',
    _Bool: 'bool',
    __const: 'const',
    __signed__: 'signed',
    _Static_assert: 'static_assert',
  }),
]);
const SPECIAL = words(
  [IGNORED, ATTRIBUTES, PLACEMENTS, MEMORY_SPACES, REGISTER_KEYWORDS, ASSEMBLY, CPP_KEYWORDS, SYNONYMS.keys(), ['auto']]
    .flatMap((names) => [...names])
    .join(' '),
);
/** Several words in capitals, which do not end as a type does. */
const STATEMENT_MACRO = /^_*[A-Z][A-Z\d]*_[A-Z\d_]+(?<!_T)$/;
/** How far to look for the end of a construct that may be half typed. */
const REACH = 400;

/** Rewrites the extensions of embedded compilers as standard code. Each method leaves `at` on the last token it used. */
class Translator {
  readonly output: Token[] = [];
  private at = 0;
  private readonly packing = new Packing();
  /** Those that stand before the body of the type that they are for. */
  private readonly pending: Attribute[] = [];
  /** The 8051's bytes whose bits can have names, and which are no ports. */
  private readonly bitAddressable = new Set(['ACC', 'B']);

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isC: boolean,
  ) {
    for (let token = tokens[0]; token; token = tokens[++this.at]) {
      if (token.kind === 'name') {
        if (SPECIAL.has(token.text)) this.translate(token);
        else if (token.text.startsWith(PACK_PRAGMA)) this.packing.obey(token.text);
        else this.keepName(token);
      } else if (token.text === '{') this.open(token);
      else if (token.text === '[' && this.opensAttribute())
        this.at = Math.max(this.at, closerOf(tokens, this.at, REACH));
      else if (token.text === '@') this.place();
      else if (token.kind === 'number' && this.before === '.') this.write(token, `B${token.text}`);
      else if (token.text !== '#') this.output.push(token);
    }
  }

  private get before(): string {
    return this.output[this.output.length - 1]?.text ?? '';
  }

  private textAt(distance: number): string {
    return this.tokens[this.at + distance]?.text ?? '';
  }

  private isNameAt(distance: number): boolean {
    return this.tokens[this.at + distance]?.kind === 'name';
  }

  /** Words that stand where `token` does. */
  private write(token: Token, text: string): void {
    this.output.push(...wordsAt(token, text));
  }

  /** A missing header's macro may be a whole statement on a line of its own, or stand between `class` and its name. */
  private keepName(token: Token): void {
    const next = this.tokens[this.at + 1];
    const precedesName = next?.kind === 'name';
    if (precedesName && this.before === 'class' && next.text !== 'final' && looksLikeMacro(token.text)) return;
    this.output.push(token);
    const hasOwnLine = precedesName && next.startsLine && /^[;{}]$/.test(this.textAt(-1));
    if (hasOwnLine && STATEMENT_MACRO.test(token.text)) this.write(token, ';');
  }

  /** `[[nodiscard]]`. No expression has two such brackets in a row. */
  private opensAttribute(): boolean {
    return this.textAt(1) === '[' && this.isNameAt(2);
  }

  private open(brace: Token): void {
    const { output, packing } = this;
    const at = output.push(brace) - 1;
    if (packing.present && (tagBefore(output, at) ?? 'enum') !== 'enum')
      this.write(brace, `typedef char ${PACKED}${packing.present} ;`);
    for (const attribute of this.pending.splice(0)) markType(output, at, attribute);
  }

  private translate(token: Token): void {
    const { text } = token;
    if (text === 'inline' && this.textAt(1) === 'namespace') this.output.push(token);
    if (IGNORED.has(text) || (text === 'auto' && this.isC && this.isNameAt(2))) return;
    if (ATTRIBUTES.has(text)) this.skipAttribute(token);
    else if (PLACEMENTS.has(text) && (text !== 'absolute' || this.tokens[this.at + 1]?.kind === 'number')) this.place();
    else if (MEMORY_SPACES.has(text)) this.skipMemorySpace(token);
    else if (ASSEMBLY.has(text)) this.skipAssembly(token);
    else if (REGISTER_KEYWORDS.has(text) && this.isNameAt(1)) this.declareRegister(token);
    else if (SYNONYMS.has(text)) this.write(token, SYNONYMS.get(text) ?? text);
    else if (this.isC && CPP_KEYWORDS.has(text) && !this.isOperatorWord()) this.write(token, `${text}$`);
    else this.output.push(token);
  }

  /** As `iso646.h` allows. */
  private isOperatorWord(): boolean {
    return /^(and|or|not)$/.test(this.textAt(0)) && /^[\w(!]/.test(this.textAt(1));
  }

  private skipBrackets(): void {
    if (/^[([]$/.test(this.textAt(1))) this.at = Math.max(this.at, closerOf(this.tokens, this.at + 1, REACH));
  }

  private skipAttribute(token: Token): void {
    const start = this.at;
    this.skipBrackets();
    const words = this.tokens.slice(start, this.at + 1);
    if (token.text === '_Pragma') {
      const pragma = words[2]?.text ?? '';
      if (/^"\s*pack\b/.test(pragma)) this.packing.obey(pragma);
      return;
    }
    const attribute = attributeOf(words);
    if (!attribute) return;
    const isInHead = TAG_KEYWORDS.has(this.before) || TAG_KEYWORDS.has(this.textAt(1));
    const opensNext = isInHead && this.tokens[indexOfText(this.tokens, this.at, /^[;={]$/, 24)]?.text === '{';
    if (opensNext) this.pending.push(attribute);
    else markLast(this.output, attribute);
  }

  /** A scalar at a fixed address is a register. Cosmic's `@far` and its like are attributes. */
  private place(): void {
    const token = this.tokens[this.at];
    const end = indexOfText(this.tokens, this.at, /^[;={]$/, REACH);
    const isAttribute =
      token?.text === '@' && this.isNameAt(1) && this.textAt(2) !== ';' && !/^[+*]$/.test(this.textAt(2));
    const isScalar =
      this.tokens[end]?.text === ';' && !this.tokens.slice(this.at - 1, end).some(({ text }) => text === ']');
    if (token && isScalar && !isAttribute && this.before !== '}' && this.before !== ')') this.declareRegister(token);
    else if (this.textAt(1) === '(') this.skipBrackets();
    else this.at++;
  }

  private skipMemorySpace(token: Token): void {
    const { text } = token;
    const followsType = this.output[this.output.length - 1]?.kind === 'name' && !BEFORE_OPERAND.has(this.before);
    const isVector =
      text === 'interrupt' && /^[([]$/.test(this.textAt(1)) && this.textAt(2) !== 'void' && this.isNameAt(4);
    const isQualifier = this.isNameAt(1) ? !BEFORE_OPERAND.has(this.textAt(1)) : this.textAt(1) === '*' && followsType;
    if (isVector) this.skipBrackets();
    else if (!isQualifier || (TAG_KEYWORDS.has(this.before) && !this.isNameAt(2))) this.output.push(token);
    else if (text === 'bdata') {
      const end = indexOfText(this.tokens, this.at, /^;$/, REACH);
      for (const { text: name } of this.tokens.slice(this.at, end)) this.bitAddressable.add(name);
    }
  }

  private skipAssembly(token: Token): void {
    const start = this.at;
    while (/^_*(volatile|goto|inline)/.test(this.textAt(1))) this.at++;
    const closing = indexOfText(this.tokens, start, /^_+endasm$/, REACH);
    if (/^[({]$/.test(this.textAt(1))) this.at = Math.max(this.at, closerOf(this.tokens, this.at + 1));
    else if (this.tokens[closing]?.text.endsWith('endasm')) this.at = closing;
    // A function that is all assembly keeps its head.
    else if (TYPE_KEYWORDS.has(this.textAt(1)) || this.textAt(1).endsWith('_t')) {
      const open = indexOfText(this.tokens, start, /^[;{]$/, REACH);
      this.output.push(...this.tokens.slice(start + 1, open));
      this.write(token, ';');
      this.at = this.tokens[open]?.text === '{' ? Math.max(open, closerOf(this.tokens, open)) : open;
      return;
    } else this.at = indexOfText(this.tokens, start, /^;$/, REACH) - 1;
    // After a declarator it names a register or a symbol.
    if (this.output[this.output.length - 1]?.kind === 'name' && !BEFORE_OPERAND.has(this.before)) return;
    this.forgetOutputs(token, start);
    this.write(token, this.textAt(1) === ';' ? '__nop ( )' : '__nop ( ) ;');
  }

  /** What assembly leaves in an output, as in `"=r"(result)`, is not known. */
  private forgetOutputs(token: Token, start: number): void {
    const { tokens } = this;
    for (let at = start; at < this.at; at++) {
      if (!/^"[=+]/.test(tokens[at]?.text ?? '') || tokens[at + 1]?.text !== '(') continue;
      this.output.push(...tokens.slice(at + 1, closerOf(tokens, at + 1) + 1));
      this.write(token, '= __asm_output ( ) ,');
    }
  }

  /** An `sbit` becomes a pin, or a bit of a variable. An `sfr` is left undeclared, so that it reads as a register. */
  private declareRegister(token: Token): void {
    const end = indexOfText(this.tokens, this.at, /^;$/, REACH);
    const declaration = this.tokens.slice(this.at, end);
    while (this.output[this.output.length - 1]?.kind === 'name') declaration.unshift(this.output.pop() ?? token);
    this.at = end;
    const type = declaration.findIndex(({ text }) => /^_*s?bit$/.test(text));
    const [name, , byte, , bit] = type < 0 ? [] : declaration.slice(type + 1).filter(({ text }) => !SPECIAL.has(text));
    const pin = name?.kind === 'name' ? name : declaration.findLast(({ kind }) => kind === 'name');
    if (type < 0 || !pin) return;
    if (byte && bit && this.bitAddressable.has(byte.text)) {
      if (/^(ACC|B)$/.test(byte.text)) this.write(byte, `unsigned char ${byte.text} ;`);
      this.write(pin, `auto & ${pin.text} = ${byte.text} . B${bit.text} ;`);
    } else this.write(pin, `${PIN_TYPE} ${pin.text} ;`);
  }
}

export const standardise = (tokens: readonly Token[], isC: boolean): Token[] => new Translator(tokens, isC).output;
