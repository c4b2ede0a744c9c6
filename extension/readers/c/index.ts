export { loadCParser } from './parse/parser';
export { mayBeDisplayCode } from './prefilter';
export { readC } from './read';
