// From KaTeX's MathML, so that a formula has the macros and the meaning that it has on the web.
import { attribute, childrenOf, type MathElement, operatorOf, textIn } from "@shedu/tex";
import type { Formula } from "@shedu/writing";
import { string } from "./typst.js";

const NOTHING = "zws";
/** A space would part two pieces too, but beside text Typst would show it. */
const JOINT = "/**/";
/** KaTeX's bars are relations, which are spaced and do not grow. */
const BARS: Record<string, string> = { "∣": "|", "∥": "‖" };

const STYLES: Record<string, string[]> = {
  normal: ["upright"],
  italic: ["italic"],
  bold: ["bold", "upright"],
  "bold-italic": ["bold"],
  "double-struck": ["bb"],
  fraktur: ["frak"],
  script: ["cal"],
  "sans-serif": ["sans", "upright"],
  monospace: ["mono"],
};

/** KaTeX writes an accent as a spacing character, and Typst wants the combining one. */
const ACCENTS: Record<string, string> = {
  "^": "\u0302",
  ˆ: "\u0302",
  "~": "\u0303",
  "˜": "\u0303",
  ˉ: "\u0304",
  "˙": "\u0307",
  "¨": "\u0308",
  ˇ: "\u030c",
  "˘": "\u0306",
  ˊ: "\u0301",
  ˋ: "\u0300",
  "˚": "\u030a",
  "\u20d7": "\u20d7",
  "→": "\u20d7",
  "←": "\u20d6",
  "↔": "\u20e1",
};

const BRACES: Record<string, string> = {
  "⏞": "overbrace",
  "⏟": "underbrace",
  "⎴": "overbracket",
  "⎵": "underbracket",
};

/** Every character is written by its number, so that none is read as Typst's own notation. */
const symbols = (text: string): string =>
  [...text].map((sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`).join(" ");

const ems = (value: string | undefined): number => Number(/^[+-]?[\d.]+(?=em$)/.exec(value ?? "")?.[0]) || 0;

const styled = (typst: string, variant: string | undefined): string =>
  (STYLES[variant ?? ""] ?? []).reduceRight((inner, style) => `${style}(${inner})`, typst);

const row = (elements: readonly MathElement[]): string =>
  elements.map(convert).filter(Boolean).join(JOINT) || NOTHING;
const part = (element: MathElement | undefined): string => row(element ? [element] : []);

function token(element: MathElement): string {
  const [text, variant] = [
    textIn(element)
      .normalize()
      .replace(/[\u2061-\u2064]/g, ""),
    attribute(element, "mathvariant"),
  ];
  if (childrenOf(element).length > 0) return row(childrenOf(element));
  if (!text) return "";
  if (element.tagName === "mtext") return styled(`#text(${string(text)})`, variant ?? "normal");
  if (/^\p{L}.*\p{L}$/u.test(text) && (!variant || variant === "normal")) return `op(${string(text)})`;
  if (/^\d+(\.\d+)?$/.test(text)) return styled(text, variant);
  const size = ems(attribute(element, "minsize"));
  if (attribute(element, "fence") === "true" && !size) return symbols(BARS[text] ?? text);
  if (size) return `lr(${symbols(BARS[text] ?? text)}, size: #${size}em)`;
  // A sign that TeX takes as ordinary gets no space around it.
  const isPlain = element.tagName === "mi" && /^[^\p{L}\p{N}]$/u.test(text);
  return styled(isPlain ? `class("normal", ${symbols(text)})` : symbols(text), variant);
}

function group(element: MathElement): string {
  const children = childrenOf(element);
  const isFenced = [children[0], children.at(-1)].some((edge) => attribute(edge, "fence") === "true");
  return isFenced ? `lr(${row(children)})` : row(children);
}

function scripts(base: string, positions: Record<string, MathElement | undefined>): string {
  return `attach(${[base, ...Object.entries(positions).map(([side, script]) => `${side}: ${part(script)}`)].join(", ")})`;
}

function stacked(side: "t" | "b"): (element: MathElement) => string {
  return (element) => {
    const [base, mark] = childrenOf(element);
    const sign = operatorOf(mark) ?? "";
    if (/^[‾_]$/.test(sign)) return `${side === "t" ? "overline" : "underline"}(${part(base)})`;
    if (BRACES[sign]) return `${BRACES[sign]}(${part(base)})`;
    const accent = attribute(element, "accent") === "true" && ACCENTS[sign];
    return accent ? `accent(${part(base)}, ${symbols(accent)})` : scripts(limits(base), { [side]: mark });
  };
}

function limits(base: MathElement | undefined): string {
  return attribute(base, "stretchy") === "true"
    ? `limits(stretch(${part(base)}, size: #(100% + 1em)))`
    : `limits(${part(base)})`;
}

function table(element: MathElement): string {
  const alignments = (attribute(element, "columnalign") ?? "center").trim().split(" ");
  const rows = childrenOf(element).map((line) => childrenOf(line).map((cell) => row(childrenOf(cell))));
  const isPaired = alignments[0] === "right" && alignments.length > 1;
  const joined = (cells: string[]): string =>
    isPaired
      ? cells.map((cell, index) => (index > 0 && index % 2 === 0 ? `quad ${cell}` : cell)).join(" & ")
      : cells.join(", ");
  const align = /^(left|right)$/.test(alignments[0] ?? "") && !isPaired ? alignments[0] : "center";
  const gap = Math.max(0.25, ems(attribute(element, "rowspacing")) * (isPaired ? 2.4 : 1.6));
  return `mat(delim: #none, align: #${align}, column-gap: #1em, row-gap: #${gap.toFixed(2)}em, ${rows.map((cells) => joined(cells) || NOTHING).join("; ") || NOTHING})`;
}

function style(element: MathElement): string {
  const inner = styled(row(childrenOf(element)), attribute(element, "mathvariant"));
  const [level, display, color = ""] = ["scriptlevel", "displaystyle", "mathcolor"].map((name) =>
    attribute(element, name),
  );
  if (/^(#[\da-f]{6}|red|blue|green|orange|purple|gray)$/i.test(color))
    return `#text(fill: ${color.startsWith("#") ? `rgb(${string(color)})` : color.toLowerCase()}, $${inner}$)`;
  const size = display === "true" ? "display" : { 0: "inline", 1: "script", 2: "sscript" }[level ?? ""];
  return size ? `${size}(${inner})` : inner;
}

function enclosure(element: MathElement): string {
  const [inner, notation = ""] = [row(childrenOf(element)), attribute(element, "notation")];
  if (notation.includes("strike")) return `cancel(${inner})`;
  return notation === "box"
    ? `#box(stroke: 0.4pt, inset: 0.3em, baseline: 0.3em, $display(${inner})$)`
    : inner;
}

const HANDLERS: Record<string, (element: MathElement, parts: MathElement[]) => string> = {
  mi: token,
  mn: token,
  mo: token,
  mtext: token,
  mrow: group,
  mfrac: (element, [top, bottom]) =>
    /^0/.test(attribute(element, "linethickness") ?? "") && !ems(attribute(element, "linethickness"))
      ? `vec(delim: #none, ${part(top)}, ${part(bottom)})`
      : `frac(${part(top)}, ${part(bottom)})`,
  msqrt: (_, parts) => `sqrt(${row(parts)})`,
  mroot: (_, [base, index]) => `root(${part(index)}, ${part(base)})`,
  msub: (_, [base, br]) => scripts(part(base), { br }),
  msup: (_, [base, tr]) => scripts(part(base), { tr }),
  msubsup: (_, [base, br, tr]) => scripts(part(base), { br, tr }),
  mover: stacked("t"),
  munder: stacked("b"),
  munderover: (_, [base, b, t]) => scripts(limits(base), { b, t }),
  mtable: table,
  mstyle: style,
  menclose: enclosure,
  mphantom: (_, parts) => `#hide($${row(parts)}$)`,
  mspace: (element) =>
    attribute(element, "linebreak") ? "\\\n" : `#h(${ems(attribute(element, "width"))}em)`,
};

function convert(element: MathElement): string {
  const parts = childrenOf(element);
  return Object.hasOwn(HANDLERS, element.tagName)
    ? (HANDLERS[element.tagName]?.(element, parts) ?? "")
    : row(parts);
}

export const toTypst = (elements: MathElement[], { type }: Formula): string =>
  type === "math" ? `$ ${row(elements)} $` : `$${row(elements)}$`;
