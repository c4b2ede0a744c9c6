import type { SourceFile } from '../../workspace';
import { cached } from '../cache';
import { lex } from '../preprocess/lexer';
import { stemOf } from './nearby';

/** Enough of a file to tell whether it is worth loading. */
interface Outline {
  /** The functions and initialised variables that it defines. */
  readonly defined: ReadonlySet<string>;
  /** Its classes, structs, namespaces and aliases. */
  readonly declared: ReadonlySet<string>;
  /** The names that it calls inside its functions. */
  readonly called: ReadonlySet<string>;
  /** Its headers, without folder or extension, in lower case. */
  readonly includes: readonly string[];
}

const outlines = new WeakMap<SourceFile, Outline>();

function outline(source: SourceFile): Outline {
  const { tokens } = lex('', source);
  const defined = new Set<string>();
  const declared = new Set<string>();
  const called = new Set<string>();
  const includes: string[] = [];
  /** For each open brace, whether it holds code or values rather than declarations. */
  const braces: boolean[] = [];
  let inDirective = false;
  let names: string[] = [];
  tokens.forEach(({ text, kind, startsLine, end }, at) => {
    const next = tokens[at + 1]?.text;
    if (startsLine) inDirective = text === '#';
    if (next && /^(class|struct|namespace|using)$/.test(text) && /^[{:=f]/.test(tokens[at + 2]?.text ?? ''))
      declared.add(next);
    if (inDirective) {
      const header = text === 'include' ? /^\s*["<]([^">\n]+)/.exec(source.text.slice(end, end + 200))?.[1] : undefined;
      if (header) includes.push(stemOf(header));
    } else if (text === '}') braces.pop();
    else if (braces.at(-1)) {
      if (text === '{') braces.push(true);
      else if (kind === 'name' && next === '(') called.add(text);
    } else if (text === '{' || text === '=' || text === ';') {
      if (text === '{') braces.push(names.length > 0 || tokens[at - 1]?.text === '=');
      for (const name of text === ';' ? [] : names) defined.add(name);
      names = [];
    } else if (kind === 'name' && (next === '(' || next === '[' || next === '=')) names.push(text);
  });
  return { defined, declared, called, includes };
}

export const outlineOf = (source: SourceFile): Outline => cached(outlines, source, () => outline(source));
