import { respelt, type Token } from './token';

/** Begins the name that stands in the output for a `#pragma pack`. It ends in the alignment from there on, if any. */
export const PACK_PRAGMA = '__pragma_pack';

export class Packing {
  private present = '';
  private readonly pushed: string[] = [];

  obey(pack: Token, given: readonly Token[]): Token {
    const says = (word: string) => given.some(({ text }) => text === word);
    const alignment = given.find(({ kind }) => kind === 'number')?.text;
    if (says('push')) this.pushed.push(this.present);
    this.present = alignment ?? (says('pop') ? (this.pushed.pop() ?? '') : says('push') ? this.present : '');
    return respelt(pack, 'name', PACK_PRAGMA + this.present);
  }
}
