import { describe } from 'vitest';
import { compare } from './compared';
import { sentByUno } from './oracle';
import { LCD, UNO } from './uno-programs';

const sentBy = (programs) => sentByUno(programs, { head: LCD, batch: 8 });

describe('against an Uno', () => compare({ UNO }, sentBy, 'sketch.ino', { target: 'avr', head: LCD }));
