import type { Settings } from '../../core/board/board';
import { mergeSettings } from '../../core/board/defaults';
import { namedIn } from '../../core/board/detect';
import { memoised } from '../../core/memo';
import { fileNameOf } from '../workspace';
import type { Lexed } from './preprocess/lexer';
import type { Program } from './program/program';

/** Controllers that are not modelled, of which the first few begin as an HD44780 does. */
const LOOKALIKE = /st7920|ssd1803|ssd1311|us2066/i;
const PART = /ssd1[3-9]\d\d|sh110\d|ili9\d{3}|st7[5-9]\d\d|ks010[78]|pcd8544|uc1[67]\d\d|hx83\d\d|gc9a01|t6963/i;
const FOREIGN = new RegExp(`${PART.source}|oled`, 'i');

/** A graphics library's header lists so many controllers that it says nothing of the one in use. */
const CATALOGUE = 4;

/** A file's name, its comments, and those of its words that could be a part number. */
const proseOf = memoised((lexed: Lexed): string => {
  const words = new Set<string>();
  for (const { kind, text } of lexed.tokens)
    if ((kind === 'name' || kind === 'string') && text.length > 3) words.add(text);
  const parts = [fileNameOf(lexed.file), ...lexed.comments.map(({ text }) => text), ...words];
  return parts.filter((part) => /\d\d|liquid|dog|oled/i.test(part)).join('\n');
});

const isCatalogue = memoised(
  (lexed: Lexed): boolean => new Set(proseOf(lexed).toLowerCase().match(new RegExp(PART, 'g'))).size >= CATALOGUE,
);

export interface Mentions {
  readonly named: Settings;
  /** A controller that is not modelled is named, and none that is. */
  readonly isForeign: boolean;
  /** The file is for such a controller, so its bytes are not looked at, however familiar. */
  readonly isForAnother: boolean;
  /** A driver for the HD44780 that has an option for the chip which it names. */
  readonly mayBePlain: boolean;
}

/** What the files that have been read say about the display. */
export function mentionsIn(program: Program): Mentions {
  const { file } = program.request;
  const telling = [...program.files.values()].filter((lexed) => lexed.file === file || !isCatalogue(lexed));
  const prose = telling.map(proseOf).join('\n');
  const byName = mergeSettings(namedIn(fileNameOf(file)));
  const own = program.files.get(file);
  const byProse = own && isCatalogue(own) ? {} : mergeSettings(namedIn(prose));
  const named =
    byName.chip && byName.chip !== byProse.chip && (byName.chip !== 'hd44780' || !byProse.chip) ? byName : byProse;
  const isNamedForAnother = LOOKALIKE.test(fileNameOf(file)) || (!named.chip && PART.test(fileNameOf(file)));
  return {
    named,
    isForeign: !named.chip && (FOREIGN.test(prose) || telling.length < program.files.size),
    isForAnother: isNamedForAnother || (!named.chip && LOOKALIKE.test(prose)),
    mayBePlain: !byName.chip && named.chip === 'ks0073' && /hd44780/i.test(prose),
  };
}
