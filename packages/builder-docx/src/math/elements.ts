import { attribute, childrenOf, type MathElement, operatorOf, textIn } from "@shedu/tex";
import { argument, construct, properties, run, tag, upright } from "./omml.js";
import { sequence } from "./sequence.js";

/** Converts an element, given its children's OMML. */
type Convert = (parts: string[], element: MathElement) => string;

/** Where each alphabet starts in Unicode, and those of its letters that stand elsewhere. */
const ALPHABETS: ReadonlyMap<string, [start: number, strays: string]> = new Map([
  ["double-struck", [0x1d538, "ℂℍℕℙℚℝℤ"]],
  ["fraktur", [0x1d504, "ℭℌℑℜℨ"]],
  ["monospace", [0x1d670, ""]],
  ["sans-serif", [0x1d5a0, ""]],
  ["script", [0x1d49c, "ℬℰℱℋℐℒℳℛℯℊℴ"]],
]);
const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** LibreOffice passes over the property that names an alphabet, so the letters themselves are changed. */
function inAlphabet(text: string, variant: string): string {
  const [start, strays = ""] = ALPHABETS.get(variant) ?? [];
  if (!start) return text;
  return text.replace(
    /[a-z]/gi,
    (letter) =>
      [...strays].find((stray) => stray.normalize("NFKC") === letter) ??
      String.fromCodePoint(start + LETTERS.indexOf(letter)),
  );
}

/** Word wants the combining form of an accent. */
const ACCENTS = new Map(
  Object.entries({
    ...{
      "^": "\u0302",
      "~": "\u0303",
      ˉ: "\u0304",
      "˘": "\u0306",
      "˙": "\u0307",
      "¨": "\u0308",
      "˚": "\u030A",
    },
    ...{ ˇ: "\u030C", ˊ: "\u0301", ˋ: "\u0300", "→": "\u20D7", "←": "\u20D6", "↔": "\u20E1" },
  }),
);

/** LibreOffice parses an equation's text, and fails at a lone bracket or operator that is not marked as literal. */
function token(element: MathElement, isAtEdge: boolean): string {
  // `\not` is a combining stroke, which programs show beside its sign unless the two are one character.
  const text = textIn(element).replace(/.\u0338/gu, (negated) => negated.normalize());
  if (element.tagName === "mtext") return upright(text);
  // This invisible sign follows the name of a function.
  if (text === "\u2061") return isAtEdge ? "" : upright("\u200A");
  const isName = element.tagName === "mi" && [...text].length > 1;
  const variant =
    attribute(element, "mathvariant") ?? (element.tagName === "mi" && !isName ? "italic" : "normal");
  const style = `${variant.includes("bold") ? "b" : ""}${variant.includes("italic") ? "i" : ""}` || "p";
  const isLiteral =
    isName ||
    /^[()[\]|#&%^_~`]$/.test(text) ||
    (isAtEdge && element.tagName === "mo" && !/^[{}]$/.test(text));
  return run(inAlphabet(text, variant), { lit: isLiteral && "1", sty: style !== "i" && style });
}

function stacked(side: "top" | "bot"): Convert {
  return ([e = "", lim = ""], element) => {
    const sign = operatorOf(childrenOf(element)[1]) ?? "";
    if (sign === "‾") return construct("bar", { pos: side }, { e });
    if (/^[⏜-⏡⎴⎵]$/.test(sign))
      return construct("groupChr", { chr: sign, pos: side, vertJc: side === "top" ? "bot" : "top" }, { e });
    if (sign && attribute(element, "accent") === "true")
      return construct("acc", { chr: ACCENTS.get(sign) ?? sign }, { e });
    return construct(side === "top" ? "limUpp" : "limLow", {}, { e, lim });
  };
}

function enclosed(element: MathElement): string {
  const notation = attribute(element, "notation") ?? "";
  const hidden = notation.includes("strike") && "1";
  const look = {
    ...{ hideTop: hidden, hideBot: hidden, hideLeft: hidden, hideRight: hidden },
    strikeH: notation.includes("horizontal") && "1",
    strikeBLTR: notation.includes("updiagonal") && "1",
    strikeTLBR: notation.includes("downdiagonal") && "1",
  };
  return construct("borderBox", look, { e: sequence(childrenOf(element)) });
}

function matrix(element: MathElement): string {
  // KaTeX pads a numbered line with empty cells.
  const rows = childrenOf(element).map((row) =>
    childrenOf(row).filter((cell) => cell.childNodes.length > 0 || cell.attrs.length === 0),
  );
  const alignments = attribute(element, "columnalign")?.trim().split(" ") ?? [];
  const columns = Array.from(
    { length: Math.max(1, ...rows.map((cells) => cells.length)) },
    (_, index) => alignments[index] ?? "center",
  );
  const look = columns.map((mcJc) => tag("mc", tag("mcPr", properties({ count: "1", mcJc }))));
  const gap = attribute(element, "columnspacing") === "0em" ? properties({ cGpRule: "3", cGp: "0" }) : "";
  const content = rows.map((cells) =>
    tag("mr", columns.map((_, index) => argument("e", sequence(cells.slice(index, index + 1)))).join("")),
  );
  return tag("m", tag("mPr", gap + tag("mcs", look.join(""))) + content.join(""));
}

const CONSTRUCTS: ReadonlyMap<string, Convert> = new Map<string, Convert>([
  [
    "mfrac",
    ([num = "", den = ""], element) =>
      construct("f", { type: attribute(element, "linethickness") === "0px" && "noBar" }, { num, den }),
  ],
  ["mover", stacked("top")],
  ["mroot", ([e = "", deg = ""]) => construct("rad", {}, { deg, e })],
  ["msub", ([e = "", sub = ""]) => construct("sSub", {}, { e, sub })],
  ["msubsup", ([e = "", sub = "", sup = ""]) => construct("sSubSup", {}, { e, sub, sup })],
  ["msup", ([e = "", sup = ""]) => construct("sSup", {}, { e, sup })],
  ["munder", stacked("bot")],
  [
    "munderover",
    ([e = "", lim = "", upper = ""]) =>
      construct("limUpp", {}, { e: construct("limLow", {}, { e, lim }), lim: upper }),
  ],
]);

/** Converts one MathML element, of the kinds that KaTeX writes. */
export function convertElement(element: MathElement, isAtEdge: boolean): string {
  const children = childrenOf(element);
  const convert = CONSTRUCTS.get(element.tagName);
  if (convert)
    return convert(
      children.map((child) => sequence([child])),
      element,
    );
  switch (element.tagName) {
    case "menclose":
      return enclosed(element);
    case "mphantom":
      return construct("phant", { show: "0" }, { e: sequence(children) });
    case "mspace": {
      const width = Number.parseFloat(attribute(element, "width") ?? "0");
      return width > 0 ? upright(width < 1 ? "\u2005" : "\u2003".repeat(Math.min(10, width))) : "";
    }
    case "msqrt":
      return tag(
        "rad",
        tag("radPr", properties({ degHide: "1" })) + tag("deg", "") + argument("e", sequence(children)),
      );
    case "mtable":
      return matrix(element);
    default:
      return children.length === 0 && textIn(element) ? token(element, isAtEdge) : sequence(children);
  }
}
