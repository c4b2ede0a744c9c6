import type { Token } from './lines';

export const wordsIn = (text: string): ReadonlySet<string> => new Set(text.split(' '));

export const CALLS = wordsIn('ACALL LCALL CALL');
export const JUMPS = wordsIn('SJMP AJMP LJMP JMP');
export const BRANCHES = wordsIn('JZ JNZ JC JNC JB JNB JBC CJNE DJNZ');
export const RETURNS = wordsIn('RET RETI');
const OTHERS =
  'MOV MOVC MOVX PUSH POP XCH XCHD ADD ADDC SUBB INC DEC MUL DIV DA ANL ORL XRL CLR SETB CPL RL RLC RR RRC SWAP NOP';
export const MNEMONICS = new Set([...CALLS, ...JUMPS, ...BRANCHES, ...RETURNS, ...wordsIn(OTHERS)]);

/** A mnemonic or a directive, without the dot that some assemblers put before one. */
export const wordOf = (token: Token | undefined): string => token?.text.replace(/^\./, '') ?? '';
