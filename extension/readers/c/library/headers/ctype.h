// The C locale. Nothing here branches, so an unknown character gives an unknown answer by itself.

/** The high bits are tested apart, since they alone show that a digit of an unknown number is no letter. */
int islower(int c) { return ((c & ~0x1F) == 0x60) & ((unsigned)(c - 'a') < 26); }
int isupper(int c) { return ((c & ~0x1F) == 0x40) & ((unsigned)(c - 'A') < 26); }
int isalpha(int c) { return islower(c | 0x20); }
int isdigit(int c) { return (unsigned)(c - '0') < 10; }
int isalnum(int c) { return isalpha(c) | isdigit(c); }
int isxdigit(int c) { return isdigit(c) | ((unsigned)((c | 0x20) - 'a') < 6); }
int isblank(int c) { return (c == ' ') | (c == '\t'); }
int isspace(int c) { return (c == ' ') | ((unsigned)(c - '\t') < 5); }
int iscntrl(int c) { return ((unsigned)c < ' ') | (c == 0x7F); }
int isprint(int c) { return (unsigned)(c - ' ') < 95; }
int isgraph(int c) { return (unsigned)(c - '!') < 94; }
int ispunct(int c) { return isgraph(c) & !isalnum(c); }
int isascii(int c) { return (c & ~0x7F) == 0; }

int toascii(int c) { return c & 0x7F; }
int tolower(int c) { return c | (isupper(c) << 5); }
int toupper(int c) { return c ^ (islower(c) << 5); }
