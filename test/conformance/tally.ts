/** How many of Sphinx's items Shedu has, and which it lacks. */
export class Tally {
  total = 0;
  readonly missing = new Map<string, { count: number; where: string }>();

  add(where: string, expected: string[], actual: string[]): void {
    const left = new Map<string, number>();
    for (const item of actual) left.set(item, (left.get(item) ?? 0) + 1);
    for (const item of expected) {
      const count = left.get(item) ?? 0;
      left.set(item, count - 1);
      if (count <= 0) this.missing.set(item, { where, count: (this.missing.get(item)?.count ?? 0) + 1 });
    }
    this.total += expected.length;
  }

  report(name: string, shown: number, isSurplus = false): void {
    const worst = [...this.missing].sort(([, left], [, right]) => right.count - left.count);
    const lacking = worst.reduce((sum, [, { count }]) => sum + count, 0);
    const share = (100 * lacking) / (this.total || 1);
    const figure = isSurplus
      ? `${share.toFixed(2)}% (${lacking} beside ${this.total})`
      : `${(100 - share).toFixed(2)}% (${lacking} of ${this.total} missing)`;
    console.log(`${name}: ${figure}`);
    for (const [item, { count, where }] of worst.slice(0, shown))
      console.log(`    ${count} × ${item} (${where})`);
  }
}
