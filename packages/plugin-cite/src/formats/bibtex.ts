import type { Entry, Library, Person } from "../entry.js";
import { fromLatex } from "./latex.js";

const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const GENRES: Record<string, string> = {
  phdthesis: "PhD thesis",
  mastersthesis: "Master’s thesis",
  techreport: "Technical report",
};

class Malformed extends Error {}

/** Reads the values and fields of one file. */
class Scanner {
  at = 0;
  readonly strings = new Map(MONTHS.map((month) => [month, month]));
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  take(pattern: RegExp): string | undefined {
    const sticky = new RegExp(`(?:\\s|%.*)*(${pattern.source})`, "y");
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.#text);
    if (found) this.at = sticky.lastIndex;
    return found?.[1];
  }

  /** Up to a closing brace or quotation mark that is within no other braces. */
  #until(closing: string): string {
    const start = this.at;
    for (let depth = 0; this.at < this.#text.length; this.at++) {
      const sign = this.#text[this.at];
      if (sign === closing && depth === 0) return this.#text.slice(start, this.at++);
      if (sign === "\\") this.at++;
      else depth += sign === "{" ? 1 : sign === "}" ? -1 : 0;
    }
    throw new Malformed(`a value has no closing ${closing}`);
  }

  #value(): string {
    const opening = this.take(/[{"]/);
    const word = opening ? undefined : this.take(/[^\s"#,={}()]+/);
    const piece = opening
      ? this.#until(opening === "{" ? "}" : '"')
      : /^\d+$/.test(word ?? "")
        ? word
        : this.strings.get(word?.toLowerCase() ?? "");
    if (piece === undefined)
      throw new Malformed(word ? `no @string defines "${word}"` : "a field has no value");
    return this.take(/#/) ? piece + this.#value() : piece;
  }

  fields(): Map<string, string> {
    const fields = new Map<string, string>();
    while (!this.take(/,?\s*[})]/)) {
      const name = (this.take(/,+/) || fields.size === 0) && this.take(/[\w:.+-]+/);
      if (!name && this.take(/[})]/)) break;
      if (!name || !this.take(/=/))
        throw new Malformed(
          name ? `"=" is missing after "${name}"` : "a comma or the closing brace is missing",
        );
      fields.set(name.toLowerCase(), this.#value());
    }
    return fields;
  }
}

/** Splits where a pattern matches outside all braces. */
function splitOutside(text: string, pattern: RegExp): string[] {
  let depth = 0;
  const masked = text.replace(/./gs, (sign) => {
    depth += sign === "{" ? 1 : sign === "}" ? -1 : 0;
    return depth > 0 ? "_" : sign;
  });
  const cuts = [...masked.matchAll(pattern)];
  return [0, ...cuts.map(({ index, 0: cut }) => index + cut.length)].map((start, index) =>
    text.slice(start, cuts[index]?.index).trim(),
  );
}

/** `von Last, Jr, First`, `von Last, First` or `First von Last`. */
function personOf(name: string): Person {
  const [first = "", ...rest] = splitOutside(name, /,/g);
  if (rest.length > 0)
    return {
      given: fromLatex(rest.at(-1) ?? ""),
      family: [first, ...rest.slice(0, -1)].map(fromLatex).join(", "),
    };
  const words = splitOutside(first, /\s+|(?<!\\)~/g).map(fromLatex);
  const start = words.findIndex((word, index) => index === words.length - 1 || /^\p{Ll}/u.test(word));
  return { given: words.slice(0, start).join(" "), family: words.slice(start).join(" ") };
}

function entryOf(type: string, fields: Map<string, string>): Omit<Entry, "key" | "file" | "line"> {
  const text = (...names: string[]): string | undefined =>
    names.map((name) => fromLatex(fields.get(name) ?? "")).find(Boolean);
  const names = (field: string): string[] =>
    splitOutside(fields.get(field) ?? "", /\sand\s/gi).filter(Boolean);
  const address = (field: string): string | undefined =>
    fields.get(field)?.replace(/\\(?=[_%&#])|[{}\s]/g, "");
  const preprint = /arxiv/i.test(text("archiveprefix", "eprinttype") ?? "") && address("eprint");
  return {
    authors: names("author")
      .filter((name) => name !== "others")
      .map(personOf),
    editors: names("editor").map(personOf),
    hasOthers: names("author").includes("others"),
    title: text("title"),
    container: text("journal", "journaltitle", "booktitle"),
    genre: text("type") ?? GENRES[type],
    volume: text("volume"),
    issue: text("number", "issue"),
    pages: text("pages")?.replace(/\s*[-–]+\s*/g, "–"),
    edition: text("edition"),
    publisher: text("publisher", "school", "institution", "organization", "howpublished"),
    place: text("address", "location"),
    year: text("year") ?? text("date")?.slice(0, 4),
    note: text("note"),
    doi: address("doi"),
    url: address("url") ?? (preprint ? `https://arxiv.org/abs/${preprint}` : undefined),
  };
}

/** An entry that is malformed is reported, and reading goes on with the next. */
export function readBibtex(text: string, file: string): Library {
  const scanner = new Scanner(text);
  const found: Array<{ type: string; key: string; line: number; fields: Map<string, string> }> = [];
  const problems: Library["problems"] = [];
  let [line, counted] = [1, 0];
  for (const { 0: opening, 1: typed = "", index } of text.matchAll(
    /(?<=^[ \t]*|[})][ \t]*)@[ \t]*(\w+)\s*[{(]/gm,
  )) {
    const type = typed.toLowerCase();
    if (index < scanner.at || type === "comment" || type === "preamble") continue;
    [line, counted] = [line + text.slice(counted, index).split("\n").length - 1, index];
    scanner.at = index + opening.length;
    const key = type === "string" ? "" : scanner.take(/[^\s,={}]+(?=\s*[,}])/);
    try {
      if (key === undefined) throw new Malformed("it has no key");
      const fields = scanner.fields();
      if (key) found.push({ type, key, line, fields });
      else for (const [name, value] of fields) scanner.strings.set(name, value);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      problems.push({
        message: `The entry${key ? ` "${key}"` : ""} is left out: ${error.message}.`,
        file,
        line,
      });
      scanner.at = index;
    }
  }
  const entries = found.map(({ type, fields, ...about }) => {
    const parent = fields.has("crossref")
      ? found.find(({ key }) => key === fields.get("crossref"))?.fields
      : undefined;
    const inherited = [...(parent ?? [])].map(
      ([name, value]) => [name === "title" ? "booktitle" : name, value] as const,
    );
    return { ...about, file, ...entryOf(type, new Map([...inherited, ...fields])) };
  });
  return { entries, problems };
}
