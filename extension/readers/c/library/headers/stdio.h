// Output. A stream is whatever pointer the program has for it.

const int EOF = -1;

/** The body of a variadic function that hands its `arguments` to `call`. */
#define __WITH_ARGUMENTS(call)  \
  va_list arguments;            \
  va_start(arguments, pattern); \
  int count = call;             \
  va_end(arguments);            \
  return count;

int vsnprintf(char *out, size_t size, const char *pattern, va_list arguments) {
  __Sink sink = {false, out, size > 0 ? size - 1 : 0, 0};
  size_t count = __format(sink, pattern, arguments);
  if (size > 0) out[count < size ? count : size - 1] = 0;
  return count;
}

int vsprintf(char *out, const char *pattern, va_list arguments) { return vsnprintf(out, SIZE_MAX, pattern, arguments); }

int vasprintf(char **out, const char *pattern, va_list arguments) {
  va_list measured;
  va_copy(measured, arguments);
  size_t size = vsnprintf(0, 0, pattern, measured) + 1;
  va_end(measured);
  *out = (char *)__allocate(size);
  return vsnprintf(*out, size, pattern, arguments);
}

int vfprintf(void *stream, const char *pattern, va_list arguments) {
  __Sink sink = {true, stream, 0, 0};
  return __format(sink, pattern, arguments);
}

int vprintf(const char *pattern, va_list arguments) { return vfprintf(0, pattern, arguments); }

int snprintf(char *out, size_t size, const char *pattern, ...) {
  __WITH_ARGUMENTS(vsnprintf(out, size, pattern, arguments))
}

int sprintf(char *out, const char *pattern, ...) { __WITH_ARGUMENTS(vsprintf(out, pattern, arguments)) }
int asprintf(char **out, const char *pattern, ...) { __WITH_ARGUMENTS(vasprintf(out, pattern, arguments)) }
int fprintf(void *stream, const char *pattern, ...) { __WITH_ARGUMENTS(vfprintf(stream, pattern, arguments)) }
int printf(const char *pattern, ...) { __WITH_ARGUMENTS(vfprintf(0, pattern, arguments)) }

// Flash and RAM are one address space here.
int snprintf_P(char *out, size_t size, const char *pattern, ...) {
  __WITH_ARGUMENTS(vsnprintf(out, size, pattern, arguments))
}

int sprintf_P(char *out, const char *pattern, ...) { __WITH_ARGUMENTS(vsprintf(out, pattern, arguments)) }
int fprintf_P(void *stream, const char *pattern, ...) { __WITH_ARGUMENTS(vfprintf(stream, pattern, arguments)) }
int printf_P(const char *pattern, ...) { __WITH_ARGUMENTS(vfprintf(0, pattern, arguments)) }

#undef __WITH_ARGUMENTS

int fputc(int character, void *stream) {
  __put(stream, character);
  return (unsigned char)character;
}

int putc(int character, void *stream) { return fputc(character, stream); }
int putchar(int character) { return fputc(character, 0); }

size_t fwrite(const void *items, size_t size, size_t count, void *stream) {
  for (size_t i = 0; i < size * count; i++) __put(stream, ((const char *)items)[i]);
  return count;
}

int fputs(const char *text, void *stream) {
  uint32_t doubt = 0;
  fwrite(text, 1, __shown_length(text, SIZE_MAX, doubt), stream);
  return 0;
}

int puts(const char *text) {
  fputs(text, 0);
  __put(0, '\n');
  return 0;
}

int fflush(void *) { return 0; }
