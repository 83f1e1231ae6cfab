/** The translations of a `.po` file, by `keyOf` their originals. */
export interface Catalog {
  translations: Map<string, { text: string; line: number }>;
  /** The lines that could not be read. */
  faults: number[];
}

/** Tools differ in the spaces that they leave where a line ended. */
export const keyOf = (message: string): string => message.trim().replace(/\s+/g, " ");

const STRING = /^(?:(msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s*)?"([^"\\]*(?:\\.[^"\\]*)*)"$/;
const ESCAPES: Record<string, string | undefined> = { n: "\n", t: "\t", r: "" };

interface Entry {
  fields: Map<string, { text: string; line: number }>;
  /** It is fuzzy, or has a fault. */
  isDoubtful: boolean;
}

/** The libraries for this format do not tell on which line a translation is, which a warning of it needs. */
export function readCatalog(text: string, withFuzzy: boolean): Catalog {
  const catalog: Catalog = { translations: new Map(), faults: [] };
  const entries: Entry[] = [];
  let [entry, field]: [Entry | undefined, { text: string } | undefined] = [undefined, undefined];
  for (const [index, typed] of text.split("\n").entries()) {
    const line = typed.trim();
    const [matched, keyword, quoted = ""] = STRING.exec(line) ?? [];
    const isOpening = !line || /^(#|msgctxt\b|msgid\b)/.test(line);
    const isComplete: boolean | undefined = entry?.fields.has("msgstr") || entry?.fields.has("msgstr[0]");
    if (!entry || !line || (isOpening && isComplete)) {
      [entry, field] = [{ fields: new Map(), isDoubtful: false }, undefined];
      entries.push(entry);
    }
    if (!withFuzzy && /^#,.*\bfuzzy\b/.test(line)) entry.isDoubtful = true;
    if (!line || line.startsWith("#")) continue;
    if (keyword) {
      const opened = { text: "", line: index + 1 };
      entry.fields.set(keyword, opened);
      field = opened;
    }
    if (matched && field) field.text += quoted.replace(/\\(.)/g, (_, sign: string) => ESCAPES[sign] ?? sign);
    else {
      catalog.faults.push(index + 1);
      entry.isDoubtful = true;
    }
  }
  for (const { fields, isDoubtful } of entries) {
    const [original, translation] = [fields.get("msgid"), fields.get("msgstr")];
    if (original?.text && translation?.text.trim() && !isDoubtful && !fields.has("msgctxt"))
      catalog.translations.set(keyOf(original.text), translation);
  }
  return catalog;
}
