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
function restyled(style: Style, codes: number[]): Style {
  const [code = 0, ...rest] = codes;
  const next = (change: Style, skipped = 0): Style =>
    rest.length > skipped ? restyled(change, rest.slice(skipped)) : change;
  if (code === 38 || code === 48) {
    const color = rest[0] === 5 && (rest[1] ?? 16) < 16 ? COLORS[(rest[1] ?? 0) % 8] : undefined;
    return next(code === 38 ? { ...style, color } : style, rest[0] === 5 ? 2 : 4);
  }
  if (code === 0) return next({});
  if (code === 1 || code === 22) return next({ ...style, bold: code === 1 });
  return next(/^[39]\d$/.test(String(code)) ? { ...style, color: COLORS[code % 10] } : style);
}

/** Stands for a change of style while the other controls are applied. */
const MARK = "\ue000";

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
