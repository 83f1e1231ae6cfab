import type { Root } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { translatorOf } from "@shedu/reading";
import { definitionsAround } from "./definitions.js";
import { grammarChooser } from "./dialects/choose.js";
import type { DialectName } from "./dialects/index.js";
import { finish } from "./finish/finish.js";
import { translatePassages } from "./finish/translate.js";
import { type FrontMatter, readFrontMatter } from "./front-matter.js";
import type { MarkdownOptions } from "./options.js";
import { parseLines } from "./parse-blocks.js";
import type { Parser, Reading } from "./reading.js";
import { parseFragment } from "./restore/inlines.js";
import { Source } from "./source.js";

export type Read = (text: string, context: Parsing, dialect?: DialectName) => Promise<Root>;

const loadSatteri = (): Promise<Parser | undefined> =>
  import("./parse/satteri.js").then(
    ({ satteri }) => satteri,
    () => undefined,
  );

export async function loadReader(options: MarkdownOptions): Promise<Read> {
  const { parser, remarkPlugins = [] } = options;
  const plugins =
    remarkPlugins.length > 0 ? (await import("./plugins/run.js")).loadPlugins(remarkPlugins) : undefined;
  const satteri = parser === "remark" || plugins?.syntax ? undefined : await loadSatteri();
  const parse: Parser = satteri ?? (await import("./parse/remark.js")).remarkParser(plugins?.syntax);
  const chooseGrammar = grammarChooser(options);

  return async (text, context, dialect) => {
    const typed = new Source(text);
    const isFile = context.kind === "page" || context.kind === "file";
    const frontMatter = isFile ? await readFrontMatter({ source: typed, context }) : undefined;
    const grammar = await chooseGrammar(frontMatter?.values, context, dialect);
    const around = definitionsAround(text, context, parse, grammar.dialect);
    const reading: Reading = {
      source: grammar.dialect.mask ? new Source(grammar.dialect.mask(typed.text)) : typed,
      context,
      parse,
      frontMatter: frontMatter?.values,
      references: new Set(around.keys()),
      hasPlugins: !!plugins,
      grammar,
      depth: 0,
    };
    let tree = context.kind === "inline" ? readInline(reading) : readBlocks(frontMatter, reading);
    if (plugins) tree = await plugins.run(tree, reading);
    finish(tree, around, reading);
    grammar.dialect.finishText?.(tree, reading);
    const translate = translatorOf(context);
    if (translate) await translatePassages(tree, translate, reading);
    return tree;
  };
}

function readBlocks(frontMatter: FrontMatter | undefined, reading: Reading): Root {
  const { source } = reading;
  const whole = { start: 0, end: source.text.length };
  const lines = source.linesOf({ ...whole, start: frontMatter?.end ?? 0 });
  const tree = parseLines(lines, reading);
  if (frontMatter) tree.position = source.position(whole);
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
