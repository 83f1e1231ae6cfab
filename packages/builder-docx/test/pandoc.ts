import { execFileSync } from "node:child_process";
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import { findProgram } from "../../../test/support/programs.js";

export const pandoc = findProgram("pandoc");

export const convert = (program: string, document: Uint8Array, format: string) =>
  execFileSync(program, ["--from=docx", `--to=${format}`, "--wrap=none", "--fail-if-warnings"], {
    input: document,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
  });

const squeeze = (text: string) => text.replace(/\s/g, "");

/** All the text that pandoc finds, without its spaces. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join("");
  const { t: type, c: content } = (value ?? {}) as { t?: string; c?: string[] };
  if (type === "Str") return String(content);
  return type === "Code" || type === "CodeBlock" ? (content?.[1] ?? "") : type ? textOf(content) : "";
}

/** What takes another form in Word, or another place. */
const RESHAPED =
  /^(img|input|script|svg)$|\b(math|equation|numbered|footnote-reference|footnotes|badge|permalink)\b/;

/** A web page's text, cut wherever something is reshaped. */
function passagesOf(node: DefaultTreeAdapterTypes.Node, inMain = false): string {
  if ("value" in node) return inMain ? node.value : "";
  if (!("childNodes" in node)) return "";
  const classes = "attrs" in node ? node.attrs.find(({ name }) => name === "class")?.value : undefined;
  if (RESHAPED.test(node.nodeName) || (classes && !classes.startsWith("language-") && RESHAPED.test(classes)))
    return "\0";
  return node.childNodes.map((child) => passagesOf(child, inMain || node.nodeName === "main")).join("");
}

/** Looks for each page's passages, in order, in what pandoc reads from a document. */
export function findPassages(program: string, document: Uint8Array, pages: Map<string, string>) {
  const text = squeeze(textOf(JSON.parse(convert(program, document, "json")).blocks));
  const result = { missing: [] as string[], characters: 0 };
  for (const [name, html] of pages) {
    let place = 0;
    for (const passage of squeeze(passagesOf(parse(html))).split("\0")) {
      const found = text.indexOf(passage, place);
      if (found < 0) result.missing.push(`${name}: ${passage.slice(0, 200)}`);
      else place = found + passage.length;
      result.characters += passage.length;
    }
  }
  return result;
}
