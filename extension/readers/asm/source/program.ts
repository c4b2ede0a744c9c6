import { isKnown } from '../../../core/unknown';
import type { Span } from '../../reading';
import { takeDefinitions } from './definitions';
import { type Line, spanOver, splitAtCommas, type Token } from './lines';
import { MNEMONICS, wordOf, wordsIn } from './mnemonics';
import { type Operand, parseOperand } from './operands';
import { Symbols } from './symbols';

export interface Instruction {
  readonly mnemonic: string;
  readonly operands: readonly Operand[];
  /** The address of its first byte, and of the first after it. */
  readonly address: number;
  readonly end: number;
  readonly span: Span;
}

export interface Label {
  readonly token: Token;
  /** The next instruction. */
  readonly index: number;
}

/** One byte of a `DB` line. */
interface TableEntry {
  readonly expression: Line;
  readonly span: Span;
  readonly line: Span;
  readonly label: Token | undefined;
}

export interface Program {
  readonly instructions: readonly Instruction[];
  /** Macros and pasted listings repeat labels. */
  readonly labels: ReadonlyMap<string, readonly Label[]>;
  /** By address. */
  readonly tables: ReadonlyMap<number, TableEntry>;
  readonly symbols: Symbols;
  /** False where lines hold what no 8051 assembler knows, as another processor's listing does. */
  readonly hasOnly8051Lines: boolean;
}

const BYTE_LISTS = wordsIn('DB DEFB BYTE FCB ASCII');
const RESERVERS = wordsIn('DS DBIT DW');
const DIRECTIVES = /^(ORG|END|[CDBIXR]SEG|NAME|PUBLIC|EXTE?RN|USING|\$.*)$/;
const DATA_START = 0x30;

const isOperation = (word: string) => MNEMONICS.has(word) || BYTE_LISTS.has(word) || RESERVERS.has(word);

/** An opcode, a byte for each address or value, and one more where that has 16 bits. */
function sizeOf(mnemonic: string, operands: readonly Operand[]): number {
  const bytes = operands.filter(({ mode }) => mode === 'immediate' || mode === 'address' || mode === 'inverse').length;
  const isLong = /^(LJMP|LCALL)$/.test(mnemonic) || (mnemonic === 'MOV' && operands[0]?.mode === 'DPTR');
  return 1 + bytes + Number(isLong);
}

/** A string stands for one character each. */
function bytesIn(item: Line): Line[] {
  const [only] = item;
  if (only?.kind !== 'string' || item.length > 1 || only.text.length === 3) return [item];
  return [...only.text.slice(1, -1).matchAll(/''|./g)].map(({ 0: text, index }) => {
    const start = only.start + 1 + index;
    return [{ ...only, text: `'${text}'`, start, end: start + text.length }];
  });
}

/** Gives each instruction and table byte its address. Lines that are neither are passed over. */
class Assembler implements Program {
  readonly instructions: Instruction[] = [];
  readonly labels = new Map<string, Label[]>();
  readonly tables = new Map<number, TableEntry>();
  readonly symbols = new Symbols();
  hasOnly8051Lines = true;
  private readonly counters = { code: 0, data: DATA_START };
  private segment: 'code' | 'data' = 'code';
  private label: Token | undefined;

  add(line: Line): void {
    const [first, second] = line;
    const isBareLabel = first?.kind === 'name' && !isOperation(wordOf(first)) && isOperation(wordOf(second));
    const labelLength = second?.text === ':' ? (line[2]?.text === ':' ? 3 : 2) : Number(isBareLabel);
    if (first && labelLength > 0) this.addLabel(first);
    const [head, ...rest] = line.slice(labelLength);
    if (!head) return;
    const word = wordOf(head);
    const span = spanOver(head, rest.at(-1) ?? head);
    if (MNEMONICS.has(word)) {
      const operands = splitAtCommas(rest).map((tokens) => parseOperand(tokens, span, this.symbols));
      const address = this.counters.code;
      this.counters.code += sizeOf(word, operands);
      this.instructions.push({ mnemonic: word, operands, address, end: this.counters.code, span });
    } else if (BYTE_LISTS.has(word)) {
      for (const expression of splitAtCommas(rest).flatMap(bytesIn)) {
        const place = spanOver(expression[0] ?? head, expression.at(-1) ?? head);
        this.tables.set(this.counters.code++, { expression, span: place, line: span, label: this.label });
      }
    } else this.direct(word, rest);
  }

  private addLabel(token: Token): void {
    this.label = token;
    this.symbols.addresses.set(token.text, this.counters[this.segment]);
    const namesakes = this.labels.get(token.text) ?? [];
    namesakes.push({ token, index: this.instructions.length });
    this.labels.set(token.text, namesakes);
  }

  private direct(word: string, rest: Line): void {
    if (!RESERVERS.has(word) && !DIRECTIVES.test(word)) this.hasOnly8051Lines = false;
    if (/^[CDBIX]SEG$/.test(word)) this.segment = word === 'CSEG' ? 'code' : 'data';
    if (word === 'DW') this.counters.code += 2 * splitAtCommas(rest).length;
    const isOrigin = word === 'ORG' || rest[0]?.text === 'AT';
    if (!isOrigin && word !== 'DS' && word !== 'DBIT') return;
    const { value } = this.symbols.evaluate(rest[0]?.text === 'AT' ? rest.slice(1) : rest, this.counters[this.segment]);
    if (isKnown(value)) this.counters[this.segment] = value + (isOrigin ? 0 : this.counters[this.segment]);
  }
}

export function assemble(lines: readonly Line[]): Program {
  const assembler = new Assembler();
  for (const line of takeDefinitions(lines, assembler.symbols)) assembler.add(line);
  assembler.symbols.forget();
  return assembler;
}
