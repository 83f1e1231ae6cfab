import { type Block, n, type Place, positionAt, type Root, type Snippet, walk } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { arranged } from "../cells.js";
import type { Settings } from "../options.js";
import { type Cell, type Notebook, parseNotebook } from "./format.js";
import { startLines } from "./lines.js";
import { markdownOf } from "./markdown.js";
import { imageUrlOf, storedOutputs } from "./outputs.js";

/** By nbsphinx's names and by MyST-NB's. */
const MODES = new Map<string | undefined, Settings["execute"]>([
  ["always", "always"],
  ["force", "always"],
  ["cache", "always"],
  ["never", "never"],
  ["off", "never"],
  ["auto", "auto"],
]);

function isToRun({ cells, metadata }: Notebook, settings: Settings): boolean {
  const mode = MODES.get(metadata.nbsphinx?.execute ?? metadata.mystnb?.execution_mode) ?? settings.execute;
  return mode === "always" || (mode === "auto" && cells.every(({ outputs }) => outputs.length === 0));
}

async function prose({ attachments }: Cell, source: Snippet, context: Parsing): Promise<Block[]> {
  const blocks = await markdownOf(source, context);
  const attached = (url: string): string | undefined => {
    const bundle = Object.entries(attachments ?? {}).find(([name]) =>
      [name, encodeURI(name)].includes(url.slice(11)),
    )?.[1];
    return bundle && imageUrlOf(bundle);
  };
  walk(blocks, (node) => {
    if (node.type === "html")
      node.value = node.value.replace(/(?<=src=["'])attachment:[^"']+/g, (url) => attached(url) ?? url);
    if (node.type !== "image" || !node.url.startsWith("attachment:")) return;
    const url = attached(node.url);
    if (!url)
      context.warn(`The cell has no image "${node.url}".`, { rule: "missing-image", at: source.place });
    node.url = url ?? node.url;
  });
  return blocks;
}

async function raw({ metadata }: Cell, source: Snippet, context: Parsing): Promise<Block[]> {
  const type = metadata.raw_mimetype ?? metadata.format ?? "";
  if (/restructuredtext|^rst$/i.test(type)) return context.parse(source, { syntax: "rst" });
  if (/markdown/i.test(type)) return markdownOf(source, context);
  return [/^text\/(html|latex)$/.test(type) ? n.raw(type.slice(5), source.text) : n.code({}, source.text)];
}

interface Kernel {
  language: string;
  /** Cells are run, and what the notebook has stored of their output is not shown. */
  runs: boolean;
}

async function blocksOf(
  cell: Cell,
  place: Place,
  { language, runs }: Kernel,
  context: Parsing,
): Promise<Block[]> {
  const source = { text: cell.source, place };
  const tags = [...cell.metadata.tags, ...(cell.metadata.nbsphinx === "hidden" ? ["remove-cell"] : [])];
  if (cell.cell_type !== "code") {
    const isRemoved = tags.some((tag) => /^remove[-_]cell$/.test(tag));
    return isRemoved ? [] : (cell.cell_type === "raw" ? raw : prose)(cell, source, context);
  }
  const blocks =
    runs && cell.source.trim()
      ? [n.directive("code-cell", { argument: language, options: { tags }, body: source })]
      : arranged(
          { code: cell.source, language, tags },
          await storedOutputs(cell.outputs, place, context),
          context,
        );
  return blocks.map((block) => ({ position: positionAt(place), ...block }));
}

export async function readNotebook(json: string, context: Parsing, settings: Settings): Promise<Root> {
  const notebook = parseNotebook(json);
  const { kernelspec, language_info: info, nbsphinx } = notebook.metadata;
  const language = (kernelspec?.language ?? info?.name ?? "python").toLowerCase();
  const [starts, kernel] = [startLines(json, notebook), { language, runs: isToRun(notebook, settings) }];
  const around = async (make: Settings["prolog"]): Promise<Block[]> =>
    make
      ? context.parse(
          { text: make(context.place?.file ?? ""), place: { line: 1, column: 1 } },
          { syntax: "rst" },
        )
      : [];

  const parts = [await around(settings.prolog)];
  for (const [index, cell] of notebook.cells.entries())
    parts.push(await blocksOf(cell, { line: starts[index] ?? 1, column: 1 }, kernel, context));
  const children = parts.flat();
  // This is nbsphinx's label for a notebook.
  const title = children.findIndex(({ type }) => type === "heading");
  children.splice(Math.max(0, title), 0, n.target({ id: "notebook", labels: [`/${context.place?.file}`] }));
  children.push(...(await around(settings.epilog)));
  return { type: "root", children, ...(nbsphinx?.orphan && { frontMatter: { orphan: true } }) };
}
