import { describe } from 'vitest';
import { compare } from './compared';
import { sentByC, sentByCpp } from './oracle';
import { C_TOPICS, CPP_TOPICS } from './programs';

describe('C', () => compare(C_TOPICS, sentByC, 'main.c', { target: 'arm' }));

describe('C++', () => compare(CPP_TOPICS, sentByCpp, 'main.cpp', { target: 'arm' }));
