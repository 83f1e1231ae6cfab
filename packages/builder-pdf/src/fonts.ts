import { type Node, placeOf, walk } from "@shedu/doctree";
import type { Context } from "@shedu/engine";
import type { Chapter } from "@shedu/writing";
import type { Compiler } from "./compiler.js";
import type { PdfOptions } from "./index.js";
import { array, call, string } from "./typst.js";

/** Typst brings these with it. No others are tried unless the config names them, so that machines agree. */
const OWN = { body: "Libertinus Serif", code: "DejaVu Sans Mono", math: "New Computer Modern Math" };

type Use = "body" | "heading" | "code" | "math";

/** For each use, the families to try in turn, as a Typst array. */
export function familiesOf({ fonts = {} }: PdfOptions): Record<Use, string> {
  const { body = OWN.body, heading = body, code = OWN.code, math = OWN.math, fallback = [] } = fonts;
  const from = (first: string): string =>
    array([...new Set([first, ...fallback, body, OWN.body, OWN.math, OWN.code])].map(string));
  return { body: from(body), heading: from(heading), code: from(code), math: from(math) };
}

/** A character that no font has. */
const UNASSIGNED = "\u{10FFFD}";

/** Typst draws an empty box for a character that it lacks, and says nothing. So each is drawn once, in its own colour. */
function missingAmong(characters: string[], families: string, compiler: Compiler): string[] {
  const colorOf = (index: number): string => `#${(index + 1).toString(16).padStart(6, "0")}`;
  const drawn = [UNASSIGNED, ...characters].map((sign, index) =>
    call("text", [string(sign)], { fill: `rgb("${colorOf(index)}")` }),
  );
  const { document } = compiler.compile(
    `#set text(font: ${families}, fallback: false)\n${drawn.join("\n\n")}`,
  );
  const svg = document ? compiler.svgOf(document) : "";
  const glyphs = new Map(
    [...svg.matchAll(/<use [^>]*?href="([^"]*)"[^>]*? fill="(#\w{6})"/g)].map(([, glyph, color]) => [
      color,
      glyph,
    ]),
  );
  return characters.filter((_, index) => glyphs.get(colorOf(index + 1)) === glyphs.get(colorOf(0)));
}

/** Warns once for each page that has characters which no font has. */
export function checkCharacters(
  chapters: readonly Chapter[],
  options: PdfOptions,
  compiler: Compiler,
  context: Context,
): void {
  const firstUses = chapters.map(({ tree }) => {
    const uses = new Map<string, Node>();
    walk(tree, (node) => {
      if (node.type !== "raw" && "value" in node)
        for (const [sign] of node.value.matchAll(
          /[^ -~\p{White_Space}\p{Cc}\p{Cs}\p{Default_Ignorable_Code_Point}]/gu,
        ))
          if (!uses.has(sign)) uses.set(sign, node);
    });
    return uses;
  });
  const characters = [...new Set(firstUses.flatMap((uses) => [...uses.keys()]))];
  const missing = new Set(
    characters.length > 0 ? missingAmong(characters, familiesOf(options).body, compiler) : [],
  );
  for (const [index, uses] of firstUses.entries()) {
    const lacking = [...uses].filter(([sign]) => missing.has(sign));
    const shown =
      lacking
        .slice(0, 12)
        .map(([sign]) => sign)
        .join(" ") + (lacking.length > 12 ? " …" : "");
    if (lacking.length === 0) continue;
    const at = lacking.map(([, node]) => placeOf(node)).find((place) => place?.file);
    const where = at ? "" : `, which the page "${chapters[index]?.name}" shows`;
    context.warn(`No font of the PDF has ${shown}${where}. Name one that does under pdf.fonts.fallback.`, {
      rule: "missing-glyph",
      at,
    });
  }
}
