// string.h and strings.h, with the additions of newlib and avr-libc.

void *memmove(void *to, const void *from, size_t size) {
  __copy(to, from, size);
  return to;
}

void *memcpy(void *to, const void *from, size_t size) {
  __copy(to, from, size);
  return to;
}

void *memset(void *to, int value, size_t size) {
  __fill(to, value, size);
  return to;
}

void bzero(void *to, size_t size) { __fill(to, 0, size); }

int memcmp(const void *left, const void *right, size_t size) {
  const unsigned char *a = (const unsigned char *)left;
  const unsigned char *b = (const unsigned char *)right;
  uint32_t doubt = 0;
  for (size_t i = 0; __follow(i < size, doubt); i++) {
    if (__follow(a[i] != b[i], doubt)) return __doubt(a[i] - b[i], doubt);
  }
  return __doubt(0, doubt);
}

void *memchr(const void *block, int wanted, size_t size) {
  unsigned char *bytes = (unsigned char *)block;
  uint32_t doubt = 0;
  for (size_t i = 0; __follow(i < size, doubt); i++) {
    if (__follow(bytes[i] == (unsigned char)wanted, doubt)) return __doubt(bytes + i, doubt);
  }
  return __doubt((void *)0, doubt);
}

size_t strlen(const char *text) {
  uint32_t doubt = 0;
  size_t length = 0;
  while (__follow(text[length] != 0, doubt)) length++;
  return __doubt(length, doubt);
}

size_t strnlen(const char *text, size_t limit) {
  uint32_t doubt = 0;
  size_t length = 0;
  while (__follow(length < limit, doubt) && __follow(text[length] != 0, doubt)) length++;
  return __doubt(length, doubt);
}

char *stpcpy(char *to, const char *from) {
  uint32_t doubt = 0;
  while (__follow((*to = *from++) != 0, doubt)) to++;
  return __doubt(to, doubt);
}

char *strcpy(char *to, const char *from) {
  stpcpy(to, from);
  return to;
}

char *strncpy(char *to, const char *from, size_t size) {
  uint32_t doubt = 0;
  size_t i = 0;
  while (i < size && __follow((to[i] = from[i]) != 0, doubt)) i++;
  while (i < size) to[i++] = __doubt('\0', doubt);
  return to;
}

/** Copies at most `limit` characters, and always ends them. */
void __copy_text(char *to, const char *from, size_t limit) {
  for (; limit > 0 && *from; limit--) *to++ = *from++;
  // The source's own end may be unknown, and must stay so.
  if (limit > 0) *to = *from;
  else *to = 0;
}

size_t strlcpy(char *to, const char *from, size_t size) {
  if (size > 0) __copy_text(to, from, size - 1);
  return strlen(from);
}

char *strncat(char *to, const char *from, size_t limit) {
  uint32_t doubt = 0;
  // An unknown end is kept, as a character, so that what is appended does not hide it.
  __copy_text(to + __shown_length(to, SIZE_MAX, doubt), from, limit);
  return to;
}

char *strcat(char *to, const char *from) { return strncat(to, from, SIZE_MAX); }

size_t strlcat(char *to, const char *from, size_t size) {
  size_t used = strnlen(to, size);
  if (used < size) strncat(to, from, size - used - 1);
  return used + strlen(from);
}

char *strndup(const char *text, size_t limit) {
  uint32_t doubt = 0;
  size_t length = __shown_length(text, limit, doubt);
  char *copy = (char *)__allocate(length + 1);
  __copy(copy, text, length);
  copy[length] = 0;
  return copy;
}

char *strdup(const char *text) { return strndup(text, SIZE_MAX); }

int __compare_text(const char *left, const char *right, size_t limit, bool ignoresCase) {
  uint32_t doubt = 0;
  for (size_t i = 0; __follow(i < limit, doubt); i++) {
    int a = (unsigned char)left[i];
    int b = (unsigned char)right[i];
    if (ignoresCase) {
      a = tolower(a);
      b = tolower(b);
    }
    if (__follow(a != b, doubt)) return __doubt(a - b, doubt);
    if (__follow(a == 0, doubt)) break;
  }
  return __doubt(0, doubt);
}

int strcmp(const char *left, const char *right) { return __compare_text(left, right, SIZE_MAX, false); }
int strncmp(const char *left, const char *right, size_t limit) { return __compare_text(left, right, limit, false); }
int strcasecmp(const char *left, const char *right) { return __compare_text(left, right, SIZE_MAX, true); }
int strncasecmp(const char *left, const char *right, size_t limit) { return __compare_text(left, right, limit, true); }

char *strchr(const char *text, int wanted) {
  uint32_t doubt = 0;
  for (; !__follow(*text == (char)wanted, doubt); text++) {
    if (__follow(*text == 0, doubt)) return __doubt((char *)0, doubt);
  }
  return __doubt((char *)text, doubt);
}

char *strrchr(const char *text, int wanted) {
  uint32_t doubt = 0;
  const char *found = 0;
  do {
    if (__follow(*text == (char)wanted, doubt)) found = text;
  } while (__follow(*text++ != 0, doubt));
  return __doubt((char *)found, doubt);
}

char *__find_text(const char *text, const char *wanted, bool ignoresCase) {
  uint32_t doubt = 0;
  size_t length = strlen(wanted);
  for (; __follow(__compare_text(text, wanted, length, ignoresCase) != 0, doubt); text++) {
    if (__follow(*text == 0, doubt)) return __doubt((char *)0, doubt);
  }
  return __doubt((char *)text, doubt);
}

char *strstr(const char *text, const char *wanted) { return __find_text(text, wanted, false); }
char *strcasestr(const char *text, const char *wanted) { return __find_text(text, wanted, true); }

/** Steps over the characters that are in `set`, or over those that are not. */
size_t __span(const char *text, const char *set, bool isInside, uint32_t &doubt) {
  size_t length = 0;
  while (__follow(text[length] != 0, doubt) && __follow((strchr(set, text[length]) != 0) == isInside, doubt)) length++;
  return length;
}

size_t strspn(const char *text, const char *set) {
  uint32_t doubt = 0;
  size_t length = __span(text, set, true, doubt);
  return __doubt(length, doubt);
}

size_t strcspn(const char *text, const char *set) {
  uint32_t doubt = 0;
  size_t length = __span(text, set, false, doubt);
  return __doubt(length, doubt);
}

char *strpbrk(const char *text, const char *set) {
  uint32_t doubt = 0;
  text += __span(text, set, false, doubt);
  if (*text == 0) text = 0;
  return __doubt((char *)text, doubt);
}

char *strsep(char **rest, const char *separators) {
  char *token = *rest;
  if (!token) return token;
  uint32_t doubt = 0;
  char *end = token + __span(token, separators, false, doubt);
  if (*end) *end++ = __doubt('\0', doubt);
  else end = 0;
  *rest = __doubt(end, doubt);
  return token;
}

char *strtok_r(char *text, const char *separators, char **rest) {
  if (!text) text = *rest;
  if (!text) return text;
  uint32_t doubt = 0;
  text += __span(text, separators, true, doubt);
  if (*text == 0) text = 0;
  *rest = __doubt(text, doubt);
  return strsep(rest, separators);
}

char *__unsplit_text;

char *strtok(char *text, const char *separators) { return strtok_r(text, separators, &__unsplit_text); }

char *strrev(char *text) {
  uint32_t doubt = 0;
  size_t length = __shown_length(text, SIZE_MAX, doubt);
  for (size_t i = 0; i < length / 2; i++) {
    char first = text[i];
    text[i] = text[length - 1 - i];
    text[length - 1 - i] = first;
  }
  __doubt_bytes(text, length, doubt);
  return text;
}

char *strupr(char *text) {
  for (char *next = text; *next; next++) *next = toupper(*next);
  return text;
}

char *strlwr(char *text) {
  for (char *next = text; *next; next++) *next = tolower(*next);
  return text;
}

void swab(const void *from, void *to, ptrdiff_t size) {
  for (ptrdiff_t i = 0; i + 1 < size; i += 2) {
    char first = ((const char *)from)[i];
    ((char *)to)[i] = ((const char *)from)[i + 1];
    ((char *)to)[i + 1] = first;
  }
}
