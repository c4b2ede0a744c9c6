export { fixesFor } from './fixes';
export { rewrite } from './rewrite';
export { silencingFixes } from './silence';
