/** The ids that are taken on one page. */
export class PageIds {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();

  /** Takes an id if it is free, and otherwise that id numbered, as GitHub does with repeated headings. */
  claim(id: string): string {
    if (this.#taken.has(id)) return this.numbered(id);
    this.#taken.add(id);
    return id;
  }

  numbered(prefix: string): string {
    let count = this.#counts.get(prefix) ?? 0;
    do count++;
    while (this.#taken.has(`${prefix}-${count}`));
    this.#counts.set(prefix, count);
    return this.claim(`${prefix}-${count}`);
  }
}
