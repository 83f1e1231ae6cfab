/** An order that is the same in every locale. */
export const byCodePoint = (left: string, right: string): number =>
  left < right ? -1 : left > right ? 1 : 0;
