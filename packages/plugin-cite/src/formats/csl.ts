import { jsonEntries, lineCounter, lineOfJsonError } from "@shedu/reading";
import * as v from "valibot";
import type { Library } from "../entry.js";

const text = v.optional(
  v.pipe(
    v.union([v.string(), v.number()]),
    v.transform((value) => String(value).replace(/<\/?(i|b|sc|su[bp]|span)\b[^>]*>/g, "")),
  ),
);

const people = v.optional(
  v.array(
    v.pipe(
      v.object({ family: text, given: text, literal: text, "non-dropping-particle": text }),
      v.transform(({ family, given = "", literal, "non-dropping-particle": particle }) => ({
        given,
        family: literal ?? [particle, family].filter(Boolean).join(" "),
      })),
    ),
  ),
  [],
);

const item = v.object({
  id: v.pipe(v.union([v.string(), v.number()]), v.transform(String)),
  author: people,
  editor: people,
  issued: v.optional(
    v.object({ "date-parts": v.optional(v.array(v.array(text))), raw: text, literal: text }),
  ),
  ...v.entriesFromList(
    [
      "title",
      "container-title",
      "genre",
      "volume",
      "issue",
      "page",
      "edition",
      "publisher",
      "publisher-place",
      "note",
      "DOI",
      "URL",
    ],
    text,
  ),
});

export function readCsl(json: string, file: string): Library {
  const library: Library = { entries: [], problems: [] };
  const linesBefore = lineCounter(json);
  let items: unknown[] = [];
  try {
    items = [JSON.parse(json)].flat();
  } catch (error) {
    library.problems.push({
      message: "This is not valid JSON.",
      file,
      line: lineOfJsonError(error, json),
    });
  }
  const starts = jsonEntries(json, 1);
  for (const [index, given] of items.entries()) {
    const line = 1 + linesBefore(starts[index] ?? 0);
    const { success, output, issues } = v.safeParse(item, given);
    if (!success) {
      library.problems.push({
        message: `Item ${index + 1} is left out: its "${v.getDotPath(issues[0]) ?? "value"}" is not as CSL has it.`,
        file,
        line,
      });
      continue;
    }
    const {
      id: key,
      author: authors,
      editor: editors,
      issued,
      page,
      DOI: doi,
      URL: url,
      "container-title": container,
      "publisher-place": place,
      ...rest
    } = output;
    const year = issued?.["date-parts"]?.[0]?.[0] ?? /\d{4}/.exec(issued?.raw ?? "")?.[0] ?? issued?.literal;
    library.entries.push({
      ...rest,
      key,
      file,
      line,
      authors,
      editors,
      year,
      pages: page?.replaceAll("-", "–"),
      doi,
      url,
      container,
      place,
    });
  }
  return library;
}
