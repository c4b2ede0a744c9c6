export const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

export const TYPE_KEYWORDS = words('void char short int long signed unsigned float double bool auto');

export const TAG_KEYWORDS = words('struct union class enum');

export const QUALIFIERS = words(
  'const volatile static extern typedef constexpr virtual explicit friend mutable typename',
);

/** May stand between a function's parameters and its body. */
export const AFTER_PARAMETERS = words('const volatile override final noexcept mutable throw');

/** An expression or a statement follows these, never a declarator. */
export const BEFORE_OPERAND = words('return else case do sizeof goto throw new delete and or not');

/** By its spelling, a macro or a compiler's own word. */
export const looksLikeMacro = (name: string): boolean => /^(?:__|_?[A-Z][A-Z\d_]+$)/.test(name);

export const isName = (word: string | undefined): word is string => word !== undefined && /^[a-z_$]/i.test(word);
