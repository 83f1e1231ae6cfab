import { type Block, type Inline, n } from "@shedu/doctree";
import { asShown } from "@shedu/running";

const ESCAPE = "\x1b";
const STYLE = new RegExp(`${ESCAPE}\\[([\\d;]*)m`);
const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

interface Style {
  color?: string;
  bold?: boolean;
}

/** Backgrounds, and colours beyond the sixteen, are left to the theme. */
function restyled(before: Style, codes: number[]): Style {
  let style = before;
  for (let at = 0; at < codes.length; at++) {
    const [code = 0, palette, number = 16] = codes.slice(at, at + 3);
    if (code === 38)
      style = { ...style, color: palette === 5 && number < 16 ? COLORS[number % 8] : undefined };
    if (code === 38 || code === 48) at += palette === 5 ? 2 : 4;
    else if (code === 0) style = {};
    else if (code === 1 || code === 22) style = { ...style, bold: code === 1 };
    else if (/^[39]\d$/.test(String(code))) style = { ...style, color: COLORS[code % 10] };
  }
  return style;
}

/** Stands for a change of style while the other controls are applied. Unicode keeps it for such use, out of any text. */
const MARK = "\ufdd0";

/** What a program printed, with its colours. */
export function printed(text: string, classes: string[] = []): Block[] {
  const all = ["output", ...classes];
  if (!STYLE.test(text)) return asShown(text) ? [n.code({ lang: "text", classes: all }, asShown(text))] : [];
  const marked = asShown(text.replace(new RegExp(STYLE, "g"), `${MARK}$1${MARK}`));
  let style: Style = {};
  const content = marked.split(MARK).flatMap((piece, index): Inline[] => {
    if (index % 2 === 1) {
      style = restyled(style, piece.split(";").map(Number));
      return [];
    }
    const lines = piece
      .split("\n")
      .flatMap((line, row): Inline[] => [...(row > 0 ? [{ type: "break" } as const] : []), n.text(line)]);
    const colored = style.color ? [n.span({ classes: [`ansi-${style.color}`] }, lines)] : lines;
    return !piece ? [] : style.bold ? [n.strong(colored)] : colored;
  });
  return [{ ...n.paragraph(content), classes: ["literal-block", "no-spelling", ...all] }];
}
