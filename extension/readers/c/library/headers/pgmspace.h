// avr-libc's functions on strings in flash, which shares one address space with RAM here.

void *memcpy_P(void *to, const void *from, size_t size) { return memcpy(to, from, size); }
int memcmp_P(const void *left, const void *right, size_t size) { return memcmp(left, right, size); }
size_t strlen_P(const char *text) { return strlen(text); }
size_t strnlen_P(const char *text, size_t limit) { return strnlen(text, limit); }
char *strcpy_P(char *to, const char *from) { return strcpy(to, from); }
char *strncpy_P(char *to, const char *from, size_t size) { return strncpy(to, from, size); }
size_t strlcpy_P(char *to, const char *from, size_t size) { return strlcpy(to, from, size); }
char *strcat_P(char *to, const char *from) { return strcat(to, from); }
char *strncat_P(char *to, const char *from, size_t limit) { return strncat(to, from, limit); }
size_t strlcat_P(char *to, const char *from, size_t size) { return strlcat(to, from, size); }
int strcmp_P(const char *left, const char *right) { return strcmp(left, right); }
int strncmp_P(const char *left, const char *right, size_t limit) { return strncmp(left, right, limit); }
int strcasecmp_P(const char *left, const char *right) { return strcasecmp(left, right); }
int strncasecmp_P(const char *left, const char *right, size_t limit) { return strncasecmp(left, right, limit); }
const char *strchr_P(const char *text, int wanted) { return strchr(text, wanted); }
char *strstr_P(const char *text, const char *wanted) { return strstr(text, wanted); }
char *strtok_P(char *text, const char *separators) { return strtok(text, separators); }
int puts_P(const char *text) { return puts(text); }
int fputs_P(const char *text, void *stream) { return fputs(text, stream); }
int vsprintf_P(char *out, const char *pattern, va_list arguments) { return vsprintf(out, pattern, arguments); }
int vfprintf_P(void *stream, const char *pattern, va_list arguments) { return vfprintf(stream, pattern, arguments); }

int vsnprintf_P(char *out, size_t size, const char *pattern, va_list arguments) {
  return vsnprintf(out, size, pattern, arguments);
}
