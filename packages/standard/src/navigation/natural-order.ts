const sortKey = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/\p{Mark}/gu, "")
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(20, "0"));

const compare = (left: string, right: string): number => (left < right ? -1 : left > right ? 1 : 0);

/** Compares as people sort, `p2` before `p10` and `é` beside `e`, but alike in every locale. */
export function naturalOrder(left: string, right: string): number {
  return compare(sortKey(left), sortKey(right)) || compare(left, right);
}
