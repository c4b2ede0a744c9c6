import { type Command, InvalidArgumentError, Option } from 'commander';
import { closest } from 'fastest-levenshtein';
import type { Settings } from '../core/board/board';
import { parseSetting, SETTINGS } from '../core/board/settings';
import { listed } from '../core/format';
import { RULES } from '../core/rules';
import { SEVERITIES, type Severity } from '../core/rules/rule';
import { statOf } from '../disk/file-cache';
import { workspacePath } from '../disk/workspace';

type Level = Severity | 'off';
const LEVELS: readonly Level[] = [...SEVERITIES, 'off'];

/** The flags that every command takes. */
export interface SharedOptions {
  readonly overrides: Settings;
  readonly includeFolders: readonly string[];
  readonly defines: readonly string[];
  readonly severities: Readonly<Record<string, Level>>;
}

function parseBoardFlag(name: string, text: string): Settings {
  const parsed = parseSetting(name, text);
  if ('error' in parsed) throw new InvalidArgumentError(parsed.error);
  return parsed.settings;
}

function parseRuleFlag(text: string, earlier: SharedOptions['severities'] = {}): SharedOptions['severities'] {
  const [code = '', word] = text.toLowerCase().split('=');
  const codes: string[] = RULES.map((rule) => rule.code);
  if (!codes.includes(code)) throw new InvalidArgumentError(`No such rule. Did you mean ${closest(code, codes)}?`);
  const level = LEVELS.find((known) => known === word);
  if (!level) throw new InvalidArgumentError(`Write ${code}=LEVEL, where the level is ${listed(LEVELS)}.`);
  return { ...earlier, [code]: level };
}

function parseFolder(path: string): string {
  if (!statOf(path)?.isDirectory()) console.error(`warning: the include folder ${path} does not exist.`);
  return workspacePath(path);
}

const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

export function withSharedOptions(command: Command): Command {
  command.optionsGroup('Board (a flag beats what the file states):');
  for (const { name, summary, example, values } of SETTINGS) {
    const hint = values ? `One of ${listed(values)}.` : `For example: ${example}`;
    const option = new Option(`--${name} <value>`, `${summary.replace(/\.?$/, '.')} ${hint}`);
    command.addOption(option.argParser((text) => parseBoardFlag(name, text)));
  }
  return command
    .optionsGroup('C and C++ (added to what compile_commands.json gives):')
    .option('-I, --include <dir>', 'look for headers in this folder too', (folder, earlier?: string[]) =>
      collect(parseFolder(folder), earlier),
    )
    .option('-D, --define <name[=value]>', 'define a macro', collect)
    .optionsGroup('Rules:')
    .option('--rule <code=level>', `set a rule's severity: ${listed(LEVELS)}`, parseRuleFlag);
}

export function sharedOptionsOf(command: Command): SharedOptions {
  const flags = command.opts();
  return {
    overrides: Object.assign({}, ...SETTINGS.map(({ name }) => flags[name])),
    includeFolders: flags.include ?? [],
    defines: flags.define ?? [],
    severities: flags.rule ?? {},
  };
}
