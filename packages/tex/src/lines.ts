import { argumentAt, edited, type Span, type Token, tokensOf } from "./scan.js";

/** What can have a number of its own: a row of an `align`, say, or a whole formula. */
export interface Line extends Span {
  /** Whether LaTeX would number it: it is in an environment without a star, and has no `\nonumber`. */
  isCounted: boolean;
  labels: string[];
  /** What its `\tag` shows, with the parentheses that `\tag*` lacks. */
  tag?: string;
  /** Where those commands are. */
  marks: Span[];
}

const WITH_ROWS = /^(align|alignat|flalign|gather|eqnarray)\*?$/;
const WITH_ONE_LINE = /^(equation|multline)\*?$/;
/** These are part of one line, unless their author has labelled or tagged several rows. */
const INNER = /^(aligned|gathered)$/;

interface Environment {
  name: string;
  opening: Token;
  closing: Token;
  inside: Token[];
}

export function environmentsIn(tokens: Token[], names: RegExp): Environment[] {
  const found: Environment[] = [];
  for (const [index, opening] of tokens.entries()) {
    const { text, environment: name = "", depth, start } = opening;
    if (text !== "\\begin" || !names.test(name) || start < (found.at(-1)?.closing.end ?? 0)) continue;
    const end = tokens.findIndex((token, at) => at > index && token.depth === depth);
    const closing = tokens[end];
    if (closing?.environment === name)
      found.push({ name, opening, closing, inside: tokens.slice(index + 1, end) });
  }
  return found;
}

function lineIn(tex: string, tokens: Token[], span: Span, isCounted: boolean): Line {
  const line: Line = { ...span, isCounted, labels: [], marks: [] };
  for (const { text, start, end } of tokens) {
    if (start < span.start || end > span.end) continue;
    if (text === "\\nonumber" || text === "\\notag") {
      line.isCounted = false;
      line.marks.push({ start, end });
    } else if (text === "\\label" || (text === "\\tag" && line.tag === undefined)) {
      const isBare = tex[end] === "*";
      const argument = argumentAt(tex, end + Number(isBare));
      // A parameter means that this is in the definition of a macro.
      if (/#\d/.test(argument.text)) continue;
      if (text === "\\label") line.labels.push(argument.text.trim());
      else line.tag = isBare ? argument.text : `(${argument.text})`;
      line.marks.push({ start, end: argument.end });
    }
  }
  return line;
}

/** The rows of an environment, without the empty one after a last `\\`. */
export function rowsOf(tex: string, { opening, closing, inside }: Environment): Span[] {
  const breaks = inside.filter(({ text, depth }) => depth === opening.depth + 1 && /^\\(\\|cr)$/.test(text));
  const rows = [opening, ...breaks].map(({ end }, index) => ({
    start: end,
    end: (breaks[index] ?? closing).start,
  }));
  return rows.filter(
    ({ start, end }, index) => index < breaks.length || tex.slice(start, end).replace(/%.*/g, "").trim(),
  );
}

function parse(tex: string): { environments: Environment[]; lines: Line[] } {
  const tokens = tokensOf(tex);
  const linesIn = (environment: Environment): Line[] => {
    const { name, opening, closing, inside } = environment;
    const spans = WITH_ONE_LINE.test(name)
      ? [{ start: opening.end, end: closing.start }]
      : rowsOf(tex, environment);
    return spans.map((span) => lineIn(tex, inside, span, !/\*$|ed$/.test(name)));
  };
  const outer = environmentsIn(tokens, new RegExp(`${WITH_ROWS.source}|${WITH_ONE_LINE.source}`));
  if (outer.length > 0) return { environments: outer, lines: outer.flatMap(linesIn) };

  const inner = environmentsIn(tokens, INNER).filter(({ opening }) => opening.depth === 0);
  const rows = inner.flatMap(linesIn);
  if (rows.filter(({ labels, tag }) => labels.length > 0 || tag).length > 1)
    return { environments: inner, lines: rows };
  return { environments: [], lines: [lineIn(tex, tokens, { start: 0, end: tex.length }, false)] };
}

/** The lines of a displayed formula, in order. */
export const linesOf = (tex: string): Line[] => parse(tex).lines;

/**
 * The formula with these tags on its lines, and no others: each is the text to show, such as `(3)`. It has no
 * labels, and its environments have stars, so that nothing counts them again.
 */
export function withTags(tex: string, tags: ReadonlyArray<string | undefined>): string {
  const { environments, lines } = parse(tex);
  const renamed = environments.flatMap(({ name, opening, closing }) => {
    const starred = `${name.replace(/\*$|ed$/, "")}*`;
    return [opening, closing].map((edge) => ({ ...edge, text: `${edge.text}{${starred}}` }));
  });
  const tagged = lines.flatMap(({ start, end, marks }, index) => {
    const tag = tags[index];
    const command = tag && (/^\(.*\)$/s.test(tag) ? `\\tag{${tag.slice(1, -1)}}` : `\\tag*{${tag}}`);
    const gap = /%.*$/.test(tex.slice(start, end)) ? "\n" : "";
    const removed = marks.map((mark) => ({ ...mark, text: "" }));
    return command ? [...removed, { start: end, end, text: gap + command }] : removed;
  });
  // TeX allows no blank line in a formula, and a label may have had a line to itself.
  return edited(tex, [...renamed, ...tagged])
    .replace(/\n\s*\n/g, "\n")
    .trim();
}
