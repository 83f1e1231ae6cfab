/** XML has no way to write most control characters, and a file that holds one is refused. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Control}\t\n]|\p{Surrogate}|[\uFFFE\uFFFF]/gu, (character) =>
    character === "\r" ? "" : "\uFFFD",
  );

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Makes text safe between tags and in an attribute with double quotes. */
export const escapeXml = (text: string): string =>
  printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? "");

const CHARACTERS = new Map(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]));

const unescapeXml = (xml: string): string =>
  xml.replace(/&(?:#(\d{1,5})|#?\w+);/g, (entity, code?: string) =>
    code ? String.fromCodePoint(Number(code)) : (CHARACTERS.get(entity) ?? entity),
  );

const LONGEST_DESCRIPTION = 300;

/** The words in a diagram, which describe it if its author does not. */
export function labelsOf(svg: string): string {
  const labels = Array.from(svg.matchAll(/<text\b[^>]*>(.*?)<\/text>/gs), ([, xml = ""]) =>
    unescapeXml(xml.replace(/<[^>]*>/g, " "))
      .replace(/\s+/g, " ")
      .trim(),
  );
  const characters = [...labels.filter(Boolean).join(", ")];
  return (
    characters.slice(0, LONGEST_DESCRIPTION).join("") + (characters.length > LONGEST_DESCRIPTION ? "…" : "")
  );
}
