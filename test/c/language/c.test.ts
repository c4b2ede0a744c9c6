import { describe } from 'vitest';
import { LANGUAGE, LIBRARY, PREPROCESSOR } from './c-programs';
import { compare } from './compared';
import { sentByC } from './oracle';

describe('against gcc', () => compare({ PREPROCESSOR, LANGUAGE, LIBRARY }, sentByC, 'main.c'));
