/** A font's name, which ends where the attributes that Graphviz writes after it begin. */
const FONT_NAME =
  /(?<= font-family=").*?(?="(?: (?:font-\w+|text-decoration|baseline-shift|fill[\w-]*)="[^"<>]*")+>[^<]*<(?:\/text>|textPath))/gs;

/** Graphviz copies font names, unknown entities and control characters as they are. Each would break the XML. */
export const cleanSvg = (output: string): string =>
  output
    .slice(output.search(/^<svg width=/m))
    .replace(FONT_NAME, (name) => name.replaceAll('"', "'").replaceAll("<", "&lt;").replaceAll(">", "&gt;"))
    .replace(/^<!--.*?-->\n/gms, "")
    .replace(/&(?!(?:lt|gt|amp|quot|apos|#\d+|#x[\dA-Fa-f]+);)/g, "&amp;")
    .replace(/[^\P{Control}\n\t]/gu, "");
