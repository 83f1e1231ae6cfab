const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

/** The `<svg>` tag that starts a document, after any declaration, comment or doctype. */
const SVG_START = /^(?:\s*<[?!][^>]*>)*\s*<svg(?=[\s>])([^>]*)>/;

export const isPng = (bytes: Buffer): boolean => bytes.subarray(0, 8).equals(PNG_SIGNATURE);

/** A `data:` URL, if these bytes are one whole PNG or SVG image. */
export function imageUrl(bytes: Buffer): string | undefined {
  if (isPng(bytes)) return `data:image/png;base64,${bytes.toString("base64")}`;
  const text = bytes.toString().trim();
  const [start, attributes = ""] = SVG_START.exec(text) ?? [];
  if (!start || !(text.endsWith("</svg>") || (text === start && start.endsWith("/>")))) return undefined;
  // SVG made for a web page lacks these, and a browser shows no file without them.
  const missing = [
    !attributes.includes("xmlns=") && ' xmlns="http://www.w3.org/2000/svg"',
    text.includes(" xlink:") &&
      !text.includes("xmlns:xlink=") &&
      ' xmlns:xlink="http://www.w3.org/1999/xlink"',
  ];
  const svg = text.replace("<svg", `<svg${missing.filter(Boolean).join("")}`).replaceAll("&nbsp;", "&#160;");
  return `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
}
