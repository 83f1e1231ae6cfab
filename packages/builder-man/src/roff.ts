import { wrap } from "@shedu/writing";

/** The characters that roff would obey, or set as others that cannot be pasted into a shell. */
const SPECIAL: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
  "\u00a0": "\\~",
};

const WIDTH = 76;

/** Text as ASCII that roff shows as it is. */
export const escaped = (text: string): string =>
  text
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, "")
    .replace(
      /[\\\-'"`^~]|[^\n\t -~]/gu,
      (sign) =>
        SPECIAL[sign] ?? `\\[u${(sign.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}]`,
    );

/** The argument of a request. */
export const quoted = (text: string): string => `"${escaped(text.replace(/\s+/g, " ").trim())}"`;

/** A line that is no request, and does not end a cell of a table, whatever it starts with. */
export const asText = (line: string): string => line.replace(/^(?=\.|T\})/, "\\&");

/** Escaped text as the lines of a paragraph. A newline in it is a break. */
export const textLines = (text: string): string[] =>
  text
    .split("\n")
    .map((line) => line.replace(/[ \t]+/g, " ").trim())
    .filter(Boolean)
    .flatMap((line, index) => [
      ...(index > 0 ? [".br"] : []),
      ...wrap(line.split(/(?<= )/), WIDTH, ({ length }) => length).map(asText),
    ]);
