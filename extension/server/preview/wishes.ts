import { type EditAnswer, type GuardedEdit, OUTDATED, type Wish } from '../../core/preview/requests';
import { changesFor } from '../../core/solve';
import type { Analysis } from '../../readers/analyse';
import { fixesFor, rewrite } from '../../readers/edit';
import type { TextEdit } from '../../readers/reading';
import type { DocumentContext } from '../context';
import { drawGlyph } from './glyph';
import { importImage } from './image';
import { showGlyph } from './show-glyph';
import type { Grant } from './source-text';

function settle(analysis: Analysis, wish: Wish): Grant {
  const { outcome, findings } = analysis;
  if (wish.kind === 'fix') {
    const finding = findings[wish.finding];
    const fix = finding && fixesFor(analysis, finding).find(({ title }) => title === wish.title);
    return fix ? { edits: fix.edits } : { refusal: OUTDATED };
  }
  if (!outcome) return { refusal: OUTDATED };
  if (wish.kind === 'glyph') return drawGlyph(analysis, outcome.run, wish);
  if (wish.kind === 'showGlyph') return showGlyph(analysis, outcome.run, wish);
  if (wish.kind === 'image') return importImage(analysis, outcome.run, wish);
  const changes = changesFor(outcome.run, wish.fields);
  const edits = changes && rewrite(analysis, changes);
  if (edits) return { edits };
  const values = Object.entries(wish.fields).map(([key, value]) => `${key} = ${value}`);
  return { refusal: `No edit sets this without changing something else. Set ${values.join(', ')} in the source.` };
}

/** The edits that grant a wish, each with what the client needs to tell that its document is still the same. */
export function grant(
  context: DocumentContext,
  wish: Wish,
  versionOf: (file: string) => number | undefined,
): EditAnswer {
  const { analysis, locationOf } = context;
  const guard = ({ span, text }: TextEdit): GuardedEdit => {
    const { uri, range } = locationOf(span);
    const lines = (analysis.request.workspace.read(span.file)?.text ?? '').split(/\r\n|\r|\n/);
    const touched = lines.slice(range.start.line, range.end.line + 1).join('\n');
    return { uri, range, text, version: versionOf(span.file), lines: touched.trimEnd() };
  };
  const granted = settle(analysis, wish);
  return 'edits' in granted ? { edits: granted.edits.map(guard) } : granted;
}
