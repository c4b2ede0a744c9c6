export { fixesFor, fixesInSlices } from './fixes';
export { type Row, redraw } from './glyph';
export { rewrite } from './rewrite';
export { silencingFixes } from './silence';
