import { type DocumentSymbol, SymbolKind } from 'vscode-languageserver';
import { describeStep } from '../../../core/explain';
import { between, type Extent, type Statement } from '../../../readers/lcd/syntax/tree';
import type { LcdDocument } from './document';

const LONGEST_NAME = 40;

function symbolFor(document: LcdDocument, statement: Statement): DocumentSymbol | undefined {
  const { rangeOf, textOf, stepsOf, context } = document;
  const symbol = (kind: SymbolKind, named: Extent, detail = ''): DocumentSymbol => {
    const text = textOf(named);
    const name = text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME)}…` : text;
    return { name, kind, detail, range: rangeOf(statement), selectionRange: rangeOf(named) };
  };
  const { head } = statement;
  switch (statement.kind) {
    case 'setting':
      return symbol(SymbolKind.Property, head, statement.value.text);
    case 'const':
      return symbol(
        SymbolKind.Constant,
        statement.name,
        textOf({ start: statement.name.end, end: statement.end }).trim(),
      );
    case 'glyph':
      return symbol(SymbolKind.Struct, between(head, statement.slot));
    case 'repeat':
      return {
        ...symbol(SymbolKind.Namespace, between(head, statement.count)),
        children: symbolsFor(document, statement.body),
      };
    case 'text':
    case 'image':
      return symbol(statement.kind === 'text' ? SymbolKind.String : SymbolKind.File, statement);
    case 'named':
      return symbol(SymbolKind.Function, head, textOf({ start: head.end, end: statement.end }).trim());
    case 'cmd':
    case 'reg':
    case 'i2c':
    case 'spi': {
      const run = context.analysis.outcome?.run;
      const steps = stepsOf(statement).slice(0, statement.values.length);
      const names = new Set(steps.flatMap(({ instruction }) => instruction?.name ?? []));
      const last = steps.at(-1);
      const detail = run && last && names.size === 1 ? describeStep(run, last) : [...names].join(', ');
      return symbol(SymbolKind.Function, statement, detail);
    }
    default:
      return undefined;
  }
}

const symbolsFor = (document: LcdDocument, statements: readonly Statement[]): DocumentSymbol[] =>
  statements.flatMap((statement) => symbolFor(document, statement) ?? []);

/** Waits, moves and raw data are left out, since they would bury the rest. */
export const outline = (document: LcdDocument): DocumentSymbol[] =>
  symbolsFor(document, document.reading.script.statements);
