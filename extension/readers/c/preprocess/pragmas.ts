/** Begins the name that stands in the output for a `#pragma pack`. It ends in the pragma's own words. */
export const PACK_PRAGMA = '__pragma_pack';

export class Packing {
  /** The most that a member is aligned to, or empty. */
  present = '';
  private readonly pushed: string[] = [];

  obey(pragma: string): void {
    const [isPush, isPop] = [/\bpush\b/.test(pragma), /\bpop\b/.test(pragma)];
    const restored = isPop ? this.pushed.pop() : undefined;
    if (isPush) this.pushed.push(this.present);
    this.present = /\b\d+\b/.exec(pragma)?.[0] ?? (isPush ? this.present : (restored ?? ''));
  }
}
