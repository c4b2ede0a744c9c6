import { BIT_FIELDS } from './bit-fields';
import { GENERIC_SELECTION } from './generic-selection';
import { GOTOS } from './gotos';
import { HEAP } from './heap';
import { C_IDIOMS, CPP_IDIOMS } from './idioms';
import { INITIALISERS } from './initialisers';
import { LAMBDAS } from './lambdas';
import { LIFETIMES } from './lifetimes';
import { MEMBER_POINTERS } from './member-pointers';
import { NAME_LOOKUP } from './name-lookup';
import { NEW_AND_DELETE } from './new-and-delete';
import { OPERATORS } from './operators';
import { OVERLOADS } from './overloads';
import { PACKING } from './packing';
import { STATIC_INITIALISATION } from './static-initialisation';
import { SWITCHES } from './switches';
import { TEMPLATES } from './templates';
import { UNIONS } from './unions';
import { VARIABLE_ARRAYS } from './variable-arrays';
import { VIRTUAL_CALLS } from './virtual-calls';

// Small programs by topic, for a 32-bit target. None depends on what the standard leaves unspecified, nor on the size of
// `long` or of a pointer. Bytes and bit-fields lie as gcc lays them on a little-endian machine.

/** C++17. */
export const CPP_TOPICS = {
  'name lookup': NAME_LOOKUP,
  overloads: OVERLOADS,
  operators: OPERATORS,
  templates: TEMPLATES,
  'virtual calls': VIRTUAL_CALLS,
  lifetimes: LIFETIMES,
  'static initialisation': STATIC_INITIALISATION,
  lambdas: LAMBDAS,
  'member pointers': MEMBER_POINTERS,
  'new and delete': NEW_AND_DELETE,
  idioms: CPP_IDIOMS,
};

/** C11, with the GNU extensions that firmware uses.  */
export const C_TOPICS = {
  heap: HEAP,
  unions: UNIONS,
  'bit-fields': BIT_FIELDS,
  switches: SWITCHES,
  gotos: GOTOS,
  packing: PACKING,
  'variable arrays': VARIABLE_ARRAYS,
  'generic selection': GENERIC_SELECTION,
  initialisers: INITIALISERS,
  idioms: C_IDIOMS,
};
