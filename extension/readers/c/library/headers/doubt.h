// Arithmetic spreads unknown bits by itself, but a branch in the library just follows the stand-in value. These mark
// the results that hang on such a branch.

const uint32_t __ALL_BITS = 0xFFFFFFFF;

/** Gives `condition` back. Where it is not known, `doubt` becomes the mask for whatever follows from it. */
bool __follow(bool condition, uint32_t &doubt) {
  if (!__is_known(condition)) doubt = __ALL_BITS;
  return condition;
}

bool __surely(bool condition) { return __is_known(condition) && condition; }

void __doubt_bytes(void *object, size_t size, uint32_t doubt) {
  if (!doubt) return;
  unsigned char *bytes = (unsigned char *)object;
  for (size_t i = 0; i < size; i++) bytes[i] = __doubt(bytes[i], doubt);
}

/** Marks the spelling of an unknown number. One bit of each character stays set, so that it cannot end the string. */
void __doubt_numeral(char *text) {
  for (; *text; text++) {
    if (*text & 0x40) *text = __doubt((char)(0x40 | (*text & 0x3F)), 0x3F);
    else *text = __doubt((char)(0x20 | (*text & 0x1F)), 0x1F);
  }
}

/** The characters that a string shows. An unknown end counts as one, or unknown text could pass for no text. */
size_t __shown_length(const char *text, size_t limit, uint32_t &doubt) {
  size_t length = 0;
  while (length < limit && __follow(text[length] != 0, doubt)) length++;
  if (length < limit && !__is_known(text[length] != 0)) length++;
  return length;
}
