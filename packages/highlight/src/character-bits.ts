/** Characters that share a bit. Each other ASCII sign has one of its own, so that a set of them fits in 32 bits. */
const GROUPS = [/[a-z]/, /[A-Z]/, /\d/, /[^!-~]/, /[~^%]/, /[\]})]/];
const SIGNS = [..."!\"#$&'(*+,-./:;<=>?@[\\_`{|"];

const BITS = Int32Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  const group = GROUPS.findIndex((pattern) => pattern.test(character));
  return 1 << (group >= 0 ? group : GROUPS.length + SIGNS.indexOf(character));
});

/** Beyond ASCII a character may belong to any class, so it has every bit. */
export const bitOf = (code: number): number => BITS[code] ?? ~0;

/** A line, and for each offset the bits of the characters from there to its end. */
export interface Surveyed {
  text: string;
  rest: number[];
}

export function survey(text: string): Surveyed {
  const rest = new Array<number>(text.length + 1).fill(0);
  for (let index = text.length - 1; index >= 0; index--)
    rest[index] = (rest[index + 1] ?? 0) | bitOf(text.charCodeAt(index));
  return { text, rest };
}
