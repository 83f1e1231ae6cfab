import type { Root } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { definitionsAround, mockDefinition } from "./definitions.js";
import { finish } from "./finish/finish.js";
import { readFrontMatter } from "./front-matter.js";
import type { MarkdownOptions } from "./index.js";
import { Draft } from "./parse/draft.js";
import type { Parser, Reading } from "./reading.js";
import { restoreBlocks } from "./restore/blocks.js";
import { parseFragment } from "./restore/inlines.js";
import { scanBlocks } from "./scan/blocks.js";
import { scanInlines } from "./scan/inlines.js";
import { Source } from "./source.js";

export type Read = (text: string, context: Parsing) => Promise<Root>;

const loadSatteri = (): Promise<Parser | undefined> =>
  import("./parse/satteri.js").then(
    ({ satteri }) => satteri,
    () => undefined,
  );

/**
 * The parsers agree on CommonMark and GFM, but not on directives, maths or definition lists. So the reader scans
 * for those itself, hides them from the parser in a draft of the text, and restores them in the parser's tree.
 */
export async function loadReader({
  parser,
  math = true,
  remarkPlugins = [],
}: MarkdownOptions): Promise<Read> {
  const plugins =
    remarkPlugins.length > 0 ? (await import("./plugins/run.js")).loadPlugins(remarkPlugins) : undefined;
  const satteri = parser === "remark" || plugins?.syntax ? undefined : await loadSatteri();
  const parse: Parser = satteri ?? (await import("./parse/remark.js")).remarkParser(plugins?.syntax);

  return async (text, context) => {
    const source = new Source(text);
    const around = definitionsAround(text, context, parse);
    const reading: Reading = {
      source,
      context,
      parse,
      references: new Set(around.keys()),
      hasPlugins: !!plugins,
      math,
    };
    let tree = context.kind === "inline" ? readInline(reading) : await readBlocks(reading);
    if (plugins) tree = await plugins.run(tree, reading);
    finish(tree, around, reading);
    return tree;
  };
}

async function readBlocks(reading: Reading): Promise<Root> {
  const { source, context } = reading;
  const frontMatter = context.kind === "block" ? undefined : await readFrontMatter(reading);
  const start = frontMatter?.end ?? 0;

  const draft = new Draft(source, { start: 0, end: source.text.length });
  if (frontMatter) draft.blank({ start: 0, end: start });
  const mocks = [...reading.references].map((identifier) => `${mockDefinition(identifier)}\n\n`);
  // The rule keeps a last footnote from taking in an indented start of the text.
  if (mocks.length > 0) draft.replace({ start, end: start }, `${mocks.join("")}***\n`);
  const scanned = scanBlocks(start, draft, reading);
  const atoms = scanInlines(scanned.texts, draft, reading);
  const tree = draft.parse(reading.parse);
  if (mocks.length > 0) tree.children.splice(0, mocks.length + 1);
  restoreBlocks(tree, scanned, atoms, reading);
  if (frontMatter?.values) tree.frontMatter = frontMatter.values;
  if (frontMatter?.shown) tree.children.unshift(frontMatter.shown);
  return tree;
}

function readInline(reading: Reading): Root {
  const { source } = reading;
  const whole = { start: 0, end: source.text.length };
  const children = parseFragment(source.linesOf(whole), reading);
  return {
    type: "root",
    children: [{ type: "paragraph", children, position: source.position(whole) }],
    position: source.position(whole),
  };
}
