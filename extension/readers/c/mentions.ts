import type { Settings } from '../../core/board/board';
import { mergeSettings } from '../../core/board/defaults';
import { namedIn } from '../../core/board/detect';
import { fileNameOf } from '../workspace';
import { cached } from './cache';
import type { Lexed } from './preprocess/lexer';
import type { Program } from './program/program';

/** Controllers that are not modelled, of which the first few begin as an HD44780 does. */
const LOOKALIKE = /st7920|ssd1803|ssd1311|us2066/i;
const FOREIGN =
  /ssd1[3-9]\d\d|sh110\d|ili9\d{3}|st7[5-9]\d\d|ks010[78]|pcd8544|uc1[67]\d\d|hx83\d\d|gc9a01|t6963|oled/i;

const proses = new WeakMap<Lexed, string>();

/** A file's name, its comments, and those of its words that could be a part number. */
const proseOf = (lexed: Lexed): string =>
  cached(proses, lexed, () => {
    const words = new Set<string>();
    for (const { kind, text } of lexed.tokens)
      if ((kind === 'name' || kind === 'string') && text.length > 3) words.add(text);
    const parts = [fileNameOf(lexed.file), ...lexed.comments.map(({ text }) => text), ...words];
    return parts.filter((part) => /\d\d|liquid|dog|oled/i.test(part)).join('\n');
  });

export interface Mentions {
  readonly named: Settings;
  readonly isForeign: boolean;
  readonly isLookalike: boolean;
  /** A driver for the HD44780 that has an option for the chip which it names. */
  readonly mayBePlain: boolean;
}

/** What the files that have been read say about the display. */
export function mentionsIn(program: Program): Mentions {
  const prose = [...program.files.values()].map(proseOf).join('\n');
  const byName = mergeSettings(namedIn(fileNameOf(program.request.file)));
  const byProse = mergeSettings(namedIn(prose));
  const named = byName.chip && byName.chip !== byProse.chip && byName.chip !== 'hd44780' ? byName : byProse;
  return {
    named,
    isForeign: !named.chip && FOREIGN.test(prose),
    isLookalike: LOOKALIKE.test(prose) && (!named.chip || LOOKALIKE.test(fileNameOf(program.request.file))),
    mayBePlain: !byName.chip && named.chip === 'ks0073' && /hd44780/i.test(prose),
  };
}
