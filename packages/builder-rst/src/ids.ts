import { shortHash } from "@shedu/writing";

/** The letters that Unicode does not decompose and docutils spells in ASCII, by that spelling. */
const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ ae: "æ", b: "ƀƃ", c: "ƈȼ", d: "đƌ", db: "ȸ", e: "ɇ", f: "ƒ", g: "ǥ", h: "ħ", i: "ı", j: "ȷɉ" },
    ...{ k: "ƙ", l: "łƚȴ", n: "ƞȵ", o: "ø", oe: "œ", p: "ƥ", q: "ɋ", qp: "ȹ", r: "ɍ", s: "ȿ", sz: "ß" },
    ...{ t: "ŧƫƭȶ", y: "ƴɏ", z: "ƶȥɀ" },
  }).flatMap(([spelling, letters]) => [...letters].map((letter) => [letter, spelling])),
);

/** The id that docutils makes of a label or title. It may be empty. */
export const docutilsId = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\P{ASCII}/gu, (letter) => SPELLINGS.get(letter) ?? letter)
    .normalize("NFKD")
    .replace(/\P{ASCII}/gu, "")
    .replace(/[^a-z\d]+/g, "-")
    .replace(/^[-\d]+|-$/g, "");

/** The anchor of the node with an id, unless something earlier on its page has taken that. */
export const usualAnchor = (id: string): string => docutilsId(id) || `id-${shortHash(id)}`;

/** docutils numbers these as it meets them. */
const RESERVED = /^(citation-reference|footnote-reference|system-message|target)-\d+$/;

/** Hands out ids in the order and the way that docutils will as it reads a page. */
export class Ids {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();

  isFree(id: string): boolean {
    return !this.#taken.has(id) && !RESERVED.test(id);
  }

  /** For a label, which is ours to choose. */
  claim(wanted: string): string {
    let id = wanted;
    while (!this.isFree(id)) id += "-x";
    this.#taken.add(id);
    return id;
  }

  /** For a section or footnote, which docutils numbers if its name gives no free id. */
  implicit(name: string, kind: string): string {
    const base = docutilsId(name);
    const prefix = base || kind;
    let id = base;
    while (!id || this.#taken.has(id)) {
      const count = (this.#counts.get(prefix) ?? 0) + 1;
      this.#counts.set(prefix, count);
      id = `${prefix}-${count}`;
    }
    this.#taken.add(id);
    return id;
  }
}
