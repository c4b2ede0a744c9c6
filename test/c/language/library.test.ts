import { describe } from 'vitest';
import { compare } from './compared';
import { LIBRARY, LIBRARY_HEADERS } from './library-programs';
import { sentByCpp } from './oracle';

const sentBy = (programs) => sentByCpp(programs, { headers: LIBRARY_HEADERS });

describe('against g++ and its own library', () => compare({ LIBRARY }, sentBy, 'main.cpp', { target: 'arm' }));
