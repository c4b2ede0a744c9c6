import type { ViewProps } from '../props';
import { GlyphEditor } from './glyph-editor';
import { ImageImport } from './image-import';

export const DrawTab = (view: ViewProps) =>
  view.bench.run.chip.family === 'graphic' ? <ImageImport {...view} /> : <GlyphEditor {...view} />;
