import type { PageInfo } from "../api/facts.js";
import type { Blobs } from "../cache/blobs.js";
import { hashOf } from "../files/hash.js";
import { FactTable } from "./fact-table.js";
import { pageInfos, type StoredFacts } from "./stored-facts.js";

export type SiteFacts = Array<[page: string, facts: StoredFacts]>;

/** The facts of a whole site, by collection. */
export class FactTables {
  readonly site: SiteFacts;
  readonly #blobs: Blobs;
  readonly #tables = new Map<string, FactTable>();
  #digest: string | undefined;
  #pages: { list: readonly PageInfo[]; byFile: Map<string | undefined, string> } | undefined;

  /** `site` must be sorted by page name. */
  constructor(site: SiteFacts, blobs: Blobs) {
    this.site = site;
    this.#blobs = blobs;
    for (const [page, facts] of site)
      for (const [name, entries] of facts) this.get(name).stored.set(page, entries);
  }

  /** The hash of all the facts. */
  get digest(): string {
    this.#digest ??= hashOf(
      Array.from(this.#tables, ([name, table]) =>
        table.stored.size > 0 ? `${name} ${table.hash}\n` : "",
      ).join(""),
    );
    return this.#digest;
  }

  get(collection: string): FactTable {
    let table = this.#tables.get(collection);
    if (!table) {
      table = new FactTable(this.#blobs);
      this.#tables.set(collection, table);
    }
    return table;
  }

  get pages(): { list: readonly PageInfo[]; byFile: Map<string | undefined, string> } {
    if (!this.#pages) {
      const list = Object.freeze(
        this.get(pageInfos.name)
          .all()
          .map(({ value }) => value as PageInfo),
      );
      this.#pages = { list, byFile: new Map(list.map(({ file, name }) => [file, name])) };
    }
    return this.#pages;
  }
}
