/** What a table is split at, and the other separator that it may have meant. */
export interface Choice {
  separator: string;
  rival?: string;
}

const NAMES = new Map([
  [",", "commas"],
  [";", "semicolons"],
  ["\t", "tabs"],
]);

/** A cell that holds a number, as much of Europe writes them. */
const DECIMAL = /^\s*[-+−]?[\d. ]*\d,\d+\s*\D{0,4}$/;

const literally = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** The rows of a text, with nothing left of what is quoted or escaped but a mark. */
export function bareRows(text: string, quote: string, escaper: string = quote): string[] {
  const [mark, escaped] = [literally(quote), literally(escaper) + literally(quote)];
  const quoted = `(?<=^|[,;\\t]) *${mark}(?:${escaped}|[^${mark}])*${mark}`;
  return text
    .replace(new RegExp(quoted, "gmu"), "_")
    .split("\n")
    .filter((row) => /[^\s,;]/.test(row));
}

/**
 * Commas, unless every row has tabs or semicolons. `head` is a row of headings that was typed apart from the
 * others, and so may have commas whatever they have.
 */
export function chooseSeparator(rows: string[], head: string | undefined): Choice {
  const widthsAt = (separator: string): number[] => rows.map((row) => row.split(separator).length);
  const isEven = (widths: number[]): boolean => widths.every((width) => width > 1 && width === widths[0]);
  const commasFit = rows.length > 0 && isEven(widthsAt(","));
  const headWidth = head?.split(/[,;\t]/).length;

  const agreed = ["\t", ";"].find((separator) => {
    const widths = widthsAt(separator);
    return headWidth !== 1 && (commasFit ? isEven(widths) : widths.every((width) => width > 1));
  });
  if (agreed === undefined || rows.length === 0) {
    const isFrequent = (separator: string): boolean =>
      2 * widthsAt(separator).filter((width) => width > 1).length > rows.length;
    return { separator: ",", rival: commasFit ? undefined : ["\t", ";"].find(isFrequent) };
  }

  // A spreadsheet puts no space after a separator, as prose does after a semicolon.
  const isProse = rows.every((row) => !/;(?! )/.test(row));
  const [width] = widthsAt(agreed);
  const [commaWidth] = widthsAt(",");
  if (head?.includes(agreed) || (headWidth === width && !(commasFit && headWidth === commaWidth)))
    return { separator: agreed };
  if (commasFit && headWidth === commaWidth && (headWidth !== width || isProse)) return { separator: "," };
  const hasOnlyDecimals = rows.every((row) =>
    row.split(agreed).every((cell) => !cell.includes(",") || DECIMAL.test(cell)),
  );
  if (agreed === "\t" || hasOnlyDecimals || (!commasFit && isEven(widthsAt(agreed))))
    return { separator: agreed };
  return isProse ? { separator: ",", rival: agreed } : { separator: agreed, rival: "," };
}

export function describeDoubt(separator: string, rival: string): string {
  const spelled = (character: string): string => (character === "\t" ? "tab" : character);
  return (
    `This table was split at ${NAMES.get(separator)}, but ${NAMES.get(rival)} may be what separates its cells. ` +
    `Set "delim" to "${spelled(separator)}" or "${spelled(rival)}".`
  );
}
