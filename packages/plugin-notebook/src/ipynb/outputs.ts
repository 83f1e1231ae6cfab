import { type Block, n, type Place } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import type { Bundle, Output } from "./format.js";
import { markdownOf } from "./markdown.js";
import { printed } from "./terminal.js";

const IMAGES = ["image/svg+xml", "image/png", "image/jpeg", "image/gif", "image/webp"];

export function imageUrlOf(bundle: Bundle): string | undefined {
  const type = IMAGES.find((name) => bundle[name]);
  const content = type && bundle[type];
  if (!content) return undefined;
  return `data:${type};base64,${content.includes("<") ? Buffer.from(content).toString("base64") : content.replace(/\s/g, "")}`;
}

/** The richest form of a value that a page can show. */
async function richestOf(data: Bundle, place: Place, context: Parsing): Promise<Block[]> {
  const { "text/html": html, "text/markdown": markdown, "text/latex": latex, "text/plain": plain } = data;
  const url = imageUrlOf(data);
  if (url)
    return [
      n.paragraph(
        n.image({ url, alt: /^<.*>$/s.test(plain ?? "") ? "" : plain, classes: ["example-figure"] }),
      ),
    ];
  // No browser keeps a style sheet to its element, so pandas' would apply to the whole page.
  if (html)
    return [
      n.container({ classes: ["output"] }, n.raw("html", html.replace(/<style scoped>.*?<\/style>/s, ""))),
    ];
  const text = markdown ?? latex;
  if (text) return [n.container({ classes: ["output"] }, await markdownOf({ text, place }, context))];
  if (plain === undefined && Object.keys(data).length > 0)
    context.warn(`An output of this cell is left out: it is only ${Object.keys(data).join(", ")}.`, {
      rule: "notebook-output",
      at: place,
    });
  return printed(plain ?? "");
}

/** What a stream printed in several pieces is one text. */
function joined(outputs: readonly Output[]): Output[] {
  const all: Output[] = [];
  for (const output of outputs) {
    const last = all.at(-1);
    if (output.output_type === "stream" && last?.output_type === "stream" && last.name === output.name)
      last.text += output.text;
    else all.push({ ...output });
  }
  return all;
}

export async function storedOutputs(
  outputs: readonly Output[],
  place: Place,
  context: Parsing,
): Promise<Block[]> {
  const blocks: Block[] = [];
  for (const output of joined(outputs)) {
    if (output.output_type === "stream")
      blocks.push(...printed(output.text, output.name === "stderr" ? ["stderr"] : []));
    else if (output.output_type === "error")
      blocks.push(...printed(output.traceback.join("\n") || `${output.ename}: ${output.evalue}`, ["stderr"]));
    else blocks.push(...(await richestOf(output.data, place, context)));
  }
  return blocks;
}
