import iconv from 'iconv-lite';
import { isLegacyEncoding, likeliestEncoding } from './legacy-encodings';
import type { SourceFile } from './workspace';

const BYTE_ORDER_MARKS: readonly (readonly [string, readonly number[]])[] = [
  ['utf32le', [0xff, 0xfe, 0, 0]],
  ['utf32be', [0, 0, 0xfe, 0xff]],
  ['utf8', [0xef, 0xbb, 0xbf]],
  ['utf16le', [0xff, 0xfe]],
  ['utf16be', [0xfe, 0xff]],
];
const CJK = /[\u3000-\u9fff\uff00-\uffef]/;
const SAMPLE_BYTES = 4096;
const strictUtf8 = new TextDecoder('utf-8', { fatal: true });

/** Decodes a source file in whichever encoding it was saved, without its byte-order mark. Line ends stay as they are. */
export function decodeSource(bytes: Uint8Array): SourceFile {
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const declared = marked?.[0] ?? unmarkedUtf16(bytes);
  if (declared) return { text: iconv.decode(bytes, declared), encoding: declared };
  try {
    return { text: strictUtf8.decode(bytes), encoding: 'utf8' };
  } catch {
    const encoding = likeliestEncoding(bytes);
    return { text: iconv.decode(bytes, encoding), encoding };
  }
}

/** For a message about text that a wrong guess would have garbled. Undefined where nothing was guessed. */
export function guessedEncodingOf({ text, encoding }: SourceFile, start: number, end: number): string | undefined {
  return isLegacyEncoding(encoding) && /\P{ASCII}/u.test(text.slice(start, end)) ? encoding : undefined;
}

/** Source code is mostly ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const isMostlyZero = (parity: number) =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length > sample.length / 4;
  if (isMostlyZero(1)) return 'utf16le';
  return isMostlyZero(0) ? 'utf16be' : undefined;
}

/**
 * An editor's text for a file whose encoding on disk is known. An editor that opened Shift-JIS or GBK as another
 * shows the second byte of some characters as a backslash, which at the end of a comment would swallow the next line.
 */
export function editorSource(text: string, encoding: string): SourceFile {
  const isMisread = (encoding === 'shiftjis' || encoding === 'gbk') && (text.includes('\uFFFD') || !CJK.test(text));
  return { text: isMisread ? text.replace(/(?<=\P{ASCII})\\(?=[ \t]*[\r\n])/gu, '\uFFFD') : text, encoding };
}
