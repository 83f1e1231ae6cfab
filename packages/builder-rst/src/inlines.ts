import type { Node } from "@shedu/doctree";
import { hang, wrap } from "@shedu/writing";
import { escapeText, escapeWithin, guardLines, JOINER } from "./escape.js";
import { imageDirective } from "./images.js";
import { destinationOf, targetOf } from "./links.js";
import { isStyled, type Link, type Run, runsOf, type Style } from "./runs.js";
import type { State } from "./state.js";
import { columnsOf } from "./width.js";

/** Written text, in which `\n` is a space where a line may end. */
interface Piece {
  text: string;
  isMarkup?: boolean;
}

/** A section's title is also its name, which a substitution would change. In a term, ` : ` starts a classifier. */
type Place = "paragraph" | "title" | "term";

const breakable = (text: string): string => text.replaceAll(" ", "\n");
const unbroken = (text: string): string => text.replaceAll("\n", " ");
const markup = (text: string): Piece => ({ text, isMarkup: true });

/** Markup may not start or end with a space, so any goes outside it. */
function around(text: string, write: (core: string) => string): Piece[] {
  const core = text.trim();
  if (!core) return [{ text: breakable(text) }];
  const start = text.indexOf(core);
  return [
    { text: breakable(text.slice(0, start)) },
    markup(write(core)),
    { text: breakable(text.slice(start + core.length)) },
  ];
}

function styled(style: Exclude<Style, "text">, text: string, { definitions }: State): string {
  if (style === "emphasis" || style === "strong") {
    const stars = style === "strong" ? "**" : "*";
    return stars + breakable(escapeWithin(text, "*")) + stars;
  }
  if (style === "literal" && !text.includes("`")) return `\`\`${text}\`\``;
  // docutils' HTML writer turns a role of either name into that element.
  if (style === "kbd" || style === "del") definitions.useRole(style);
  return `:${style}:\`${escapeWithin(text, "`")}\``;
}

function piecesOf({ kind, text, node }: Run, state: State, place: Place): Piece[] {
  if (kind === "text") {
    const escaped = escapeText(text);
    return [{ text: breakable(place === "term" ? escaped.replace(/(?<=^| ):(?= |$)/g, "\\:") : escaped) }];
  }
  if (isStyled(kind)) return around(text, (core) => styled(kind, core, state));
  // TeX has no other way to keep a backquote or a backslash from the delimiter.
  if (kind === "math") return [markup(`:math:\`${text.replace(/`|(?<!\\)(\\\\)*\\$/g, "$&{}")}\``)];
  if (kind === "raw") return [markup(unbroken(text))];
  if (node?.type === "image") {
    state.definitions.useImage(
      text,
      imageDirective(`|${text}| image`, { ...node, align: undefined }, {}, [], state),
    );
    return [markup(`|${text}|`)];
  }
  if (node?.type !== "footnoteReference") return [{ text: "\n" }];
  const label = state.anchors.references.get(node.anchor ?? "");
  return [label ? markup(`[${label}]_`) : { text: escapeText(`[${text}]`) }];
}

/** Joins pieces, with an escaped space wherever docutils would not see markup start or end. */
function join(pieces: readonly Piece[]): string {
  const shown = pieces.filter(({ text }) => text !== "");
  const parts = shown.map((piece, index) => {
    const previous = shown[index - 1];
    if (!previous || !(previous.isMarkup || piece.isMarkup)) return piece.text;
    const opens =
      previous.text.endsWith("\n") || (/[(["]$/.test(previous.text) && /^[*`|]+\w/.test(piece.text));
    const closes = /^([\n.,;!?)\]"'-]|:(\n|$))/.test(piece.text);
    return (piece.isMarkup ? opens : closes) ? piece.text : JOINER + piece.text;
  });
  return parts.join("").replace(/\n+/g, "\n");
}

function linkPieces(link: Link, runs: Run[], state: State, place: Place): Piece[] {
  const destination = destinationOf(link, state);
  const pieces = (): Piece[] => runs.flatMap((run) => piecesOf(run, state, place));
  if ("url" in destination && !destination.url) return pieces();
  const text = runs.map((run) => run.text).join("");
  const isPlain = runs.every(({ kind }) => kind === "text" || (place === "title" && kind !== "image"));
  const address = "url" in destination ? destination.url : `${destination.name}_`;
  if (isPlain)
    return around(
      text,
      (core) => `\`${breakable(escapeWithin(core, "`").replaceAll("<", "\\<"))} <${address}>\`__`,
    );
  return around(unbroken(join(pieces())), (core) => {
    const name = state.definitions.linkName(text, guardLines([core]).join(""), targetOf(link, state));
    return `|${name}|_`;
  });
}

function write(runs: readonly Run[], state: State, place: Place): string {
  const groups: Run[][] = [];
  for (const run of runs) {
    const last = groups.at(-1);
    if (run.link && last?.[0]?.link === run.link) last.push(run);
    else groups.push([run]);
  }
  const pieces = groups.flatMap((group) => {
    const link = group[0]?.link;
    return link ? linkPieces(link, group, state, place) : group.flatMap((run) => piecesOf(run, state, place));
  });
  return join(pieces).replace(/^\n/, "").trimEnd();
}

const fill = (text: string, width: number): string[] =>
  wrap(text.split(/(?<=\S\n)(?=\S)/).map(unbroken), width, columnsOf);

/** Inline content on one line, for a title, a term or a directive's argument. */
export const lineOf = (nodes: readonly Node[], state: State, place: Place = "paragraph"): string =>
  guardLines([unbroken(write(runsOf(nodes), state, place))]).join("");

/** Inline content as a paragraph; or, if it has line breaks and may keep them, as a line block. */
export function paragraphOf(nodes: readonly Node[], state: State, { keepBreaks = true } = {}): string[] {
  const lines: Run[][] = [[]];
  for (const run of runsOf(nodes)) {
    if (run.kind === "break" && keepBreaks) lines.push([]);
    else lines.at(-1)?.push(run);
  }
  const texts = lines.map((runs) => write(runs, state, "paragraph"));
  if (texts.length === 1) return guardLines(fill(texts.join(""), state.width));
  return texts.flatMap((text) =>
    hang(
      "| ",
      fill(text, state.width - 2).map((line) => (/^\s/.test(line) ? JOINER + line : line)),
    ),
  );
}
