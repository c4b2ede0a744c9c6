const FULL_WIDTH_OFFSET = 0xfee0;

const LOOKALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\p{Zs}\u200b\u2060\ufeff\f\v]/u, ' '],
  [/[“”„‟″]/, '"'],
  [/[‘’‚‛′]/, "'"],
  [/[‐‑‒–−]/, '-'],
  [/×/, 'x'],
  [/μ/, 'µ'],
  [/、/, ','],
];

function plainCharacter(character: string): string {
  if (character >= '！' && character <= '～') return String.fromCharCode(character.charCodeAt(0) - FULL_WIDTH_OFFSET);
  return LOOKALIKES.find(([pattern]) => pattern.test(character))?.[1] ?? character;
}

/** Text pasted from a PDF or a blog, as it would have been typed. Every offset stays where it was. */
export const asTyped = (text: string): string =>
  text.replace(/[\f\v\u00a0\u00d7\u03bc\u1680\u2000-\u2060\u3000\u3001\ufeff-\uff5e]/g, plainCharacter);
