import { lineCounter } from "@shedu/reading";
import type { Entry, Library } from "../entry.js";
import { namesIn, personOf } from "./bibtex-names.js";
import { Malformed, Scanner } from "./bibtex-scanner.js";
import { fromLatex } from "./latex.js";

const GENRES = new Map(
  Object.entries({
    phdthesis: "PhD thesis",
    mastersthesis: "Master’s thesis",
    techreport: "Technical report",
  }),
);
const OPENING = /(?:^|(?<=[})]))[ \t]*@[ \t]*(\w+)\s*[{(]/gm;

function entryOf(type: string, fields: Map<string, string>): Omit<Entry, "key" | "file" | "line"> {
  const text = (...names: string[]): string | undefined =>
    names.map((name) => fromLatex(fields.get(name) ?? "")).find(Boolean);
  const authors = namesIn(fields.get("author"));
  const address = (field: string): string | undefined =>
    fields.get(field)?.replace(/\\(?=[_%&#])|[{}\s]/g, "");
  const preprint = /arxiv/i.test(text("archiveprefix", "eprinttype") ?? "") && address("eprint");
  return {
    authors: authors.filter((name) => name !== "others").map(personOf),
    editors: namesIn(fields.get("editor")).map(personOf),
    hasOthers: authors.includes("others"),
    title: text("title"),
    container: text("journal", "journaltitle", "booktitle"),
    genre: text("type") ?? GENRES.get(type),
    volume: text("volume"),
    issue: text("number", "issue"),
    pages: text("pages")?.replace(/ ?[-–]+ ?/g, "–"),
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
  const linesBefore = lineCounter(text);
  for (const { 0: opening, 1: typed = "", index } of text.matchAll(OPENING)) {
    const type = typed.toLowerCase();
    if (index < scanner.at || type === "comment" || type === "preamble") continue;
    const line = 1 + linesBefore(index);
    scanner.at = index + opening.length;
    const key = type === "string" ? "" : scanner.take(/[^\s,={}]+(?=\s*[,}])/y);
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
  const byKey = new Map(found.toReversed().map(({ key, fields }) => [key.toLowerCase(), fields]));
  const entries = found.map(({ type, fields, ...about }) => {
    const parent = byKey.get(fields.get("crossref")?.toLowerCase() ?? "");
    const inherited = [...(parent ?? [])].map(
      ([name, value]) => [name === "title" ? "booktitle" : name, value] as const,
    );
    return { ...about, file, ...entryOf(type, new Map([...inherited, ...fields])) };
  });
  return { entries, problems };
}
