import { type Block, n, type Snippet } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import type { Options, Outcome } from "@shedu/examples";
import { runExample } from "@shedu/examples";
import { outputBlock, outputBlocks, polish } from "./output.js";

const captioned = (caption: string | undefined, blocks: Block[]): Block[] =>
  caption && blocks.length > 0
    ? [{ ...n.paragraph(caption), classes: ["example-caption"] }, ...blocks]
    : blocks;

/** The code or the output, under its caption, or folded away under it. */
function part(kind: "code" | "out", blocks: Block[], options: Options, page: Page): Block[] {
  const caption = kind === "code" ? options.sin : options.sout;
  if (blocks.length === 0 || (options.toggle !== kind && options.toggle !== "both"))
    return captioned(caption, blocks);
  return [n.collapse({ title: caption || page.translate(kind === "code" ? "Code" : "Output") }, blocks)];
}

/** The output, with the error as its last lines. */
function withError({ output, failure }: Outcome): Outcome["output"] {
  if (!failure) return output;
  const last = output.at(-1);
  return typeof last === "string"
    ? output.with(-1, `${last}\n${failure.detail}`)
    : [...output, failure.detail];
}

async function showOutput(outcome: Outcome, options: Options, page: Page): Promise<Block[]> {
  const { failure } = outcome;
  const isMarkup = options.markup || options.rst;
  const showsError = failure && !options["hide-err"];
  const output = polish(showsError && !isMarkup ? withError(outcome) : outcome.output, options);
  const blocks = await outputBlocks(output, options, page);
  if (showsError && isMarkup) blocks.push(outputBlock(failure.detail));

  const printed = output.filter((text) => typeof text === "string").join("\n");
  const raw =
    printed && isMarkup && options.showout ? outputBlock(printed, options.rst ? "rst" : page.syntax) : [];
  const listing = printed && options.debug ? n.code({ classes: ["output"], firstLine: 1 }, printed) : [];
  return [...blocks, ...captioned(options.sout2, [raw].flat()), ...[listing].flat()];
}

/** Runs an example, and returns what its directive puts on the page. */
export async function showExample(
  body: Snippet,
  language: string,
  options: Options,
  page: Page,
): Promise<Block[]> {
  const lang = options.language ?? language;
  const code = n.code({ lang, classes: ["example"], firstLine: options.linenos ? 1 : undefined }, body.text);
  if (!page.mayExecute()) return part("code", [code], options, page);
  if (!body.text.trim()) {
    page.warn("This example has no code.", { rule: "missing-body" });
    return [];
  }

  const outcome = await runExample(body, language, options, page);
  if (!outcome.isSound) {
    const printed = withError(outcome).filter((text) => typeof text === "string");
    return [{ ...code, classes: ["example", "problem"] }, ...printed.map((text) => outputBlock(text))];
  }
  const showsCode = options.showcode || options.toggle === "code" || options.toggle === "both";
  return [
    ...part("code", showsCode ? [code] : [], options, page),
    ...part("out", await showOutput(outcome, options, page), options, page),
  ];
}
