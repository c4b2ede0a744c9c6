import algorithmH from './headers/algorithm.h';
import algorithmWritingH from './headers/algorithm_writing.h';
import arduinoH from './headers/arduino.h';
import arrayH from './headers/array.h';
import atomicH from './headers/atomic.h';
import bitsetH from './headers/bitset.h';
import builtinsH from './headers/builtins.h';
import ctypeH from './headers/ctype.h';
import doubtH from './headers/doubt.h';
import formatH from './headers/format.h';
import functionalH from './headers/functional.h';
import intrinsicsH from './headers/intrinsics.h';
import iteratorH from './headers/iterator.h';
import limitsH from './headers/limits.h';
import liquidCrystalH from './headers/liquid_crystal.h';
import mapH from './headers/map.h';
import mathH from './headers/math.h';
import memoryH from './headers/memory.h';
import numeralsH from './headers/numerals.h';
import numericH from './headers/numeric.h';
import numericLimitsH from './headers/numeric_limits.h';
import optionalH from './headers/optional.h';
import pgmspaceH from './headers/pgmspace.h';
import printH from './headers/print.h';
import scannerH from './headers/scanner.h';
import sscanfH from './headers/sscanf.h';
import stdStringH from './headers/std_string.h';
import stdioH from './headers/stdio.h';
import stdlibH from './headers/stdlib.h';
import streamH from './headers/stream.h';
import stringH from './headers/string.h';
import textH from './headers/text.h';
import timeH from './headers/time.h';
import tupleH from './headers/tuple.h';
import typeTraitsH from './headers/type_traits.h';
import utilityH from './headers/utility.h';
import vectorH from './headers/vector.h';
import vendorsH from './headers/vendors.h';
import wstringH from './headers/wstring.h';

// biome-ignore format: a plain list
export const HEADERS = [
  algorithmH, algorithmWritingH, arduinoH, arrayH, atomicH, bitsetH, builtinsH, ctypeH, doubtH, formatH, functionalH,
  intrinsicsH, iteratorH, limitsH, liquidCrystalH, mapH, mathH, memoryH, numeralsH, numericH, numericLimitsH,
  optionalH, pgmspaceH, printH, scannerH, sscanfH, stdStringH, stdioH, stdlibH, streamH, stringH, textH, timeH,
  tupleH, typeTraitsH, utilityH, vectorH, vendorsH, wstringH,
].join('\n');
