// What the machine itself provides to the library.
//
// The headers of this folder are read as one text, and a declaration is compiled only when a program needs it. So they
// include nothing, each declaration stands alone, and a program sees none of their macros.

/** Whether no bit of its one scalar argument is unknown. */
bool __is_known(...);
/** The same value with the bits of `mask` unknown. Floats and 64-bit values are unknown as a whole. */
template <class T> T __doubt(T value, uint32_t mask);

void *__allocate(size_t size);
void __release(void *block);
/** The bytes from here to the end of the object. */
size_t __room(const void *pointer);
/** The two ranges may overlap. */
void __copy(void *to, const void *from, size_t size);
void __fill(void *to, int value, size_t size);

/** Writes C's %f or %e of a finite `value` >= 0, exactly rounded, and gives its length. `out` holds 400. */
int __digits(char *out, double value, int precision, char style);
/** The nearest double to a decimal literal. */
double __decimal(const char *text, int length);
/** A null `stream` is stdout. */
void __put(void *stream, char character);
/** JavaScript's `Math[name]`, or "fmod". */
double __math(const char *name, double x, double y = 0);
