import { posix } from "node:path";
import { type Block, n, type Snippet, textOf } from "@shedu/doctree";
import { InputError, type Page } from "@shedu/engine";
import { runSnippet } from "@shedu/examples";
import { labelsOf } from "@shedu/writing";
import type { Drawing } from "./draw.js";
import { drawInTime } from "./draw-in-time.js";
import type { GraphOptions, Settings } from "./options.js";
import { withoutUnsafeLinks } from "./unsafe-links.js";

/** The values that switch a flag on, and so are no marker. */
const FLAG = /^(|1|true)$/i;

export function readSource(path: string, page: Page): Snippet {
  const file = page.resolvePath(path);
  const place = { file, line: 1, column: 1, includedFrom: page.place };
  return { text: page.readText(file), place, language: posix.extname(file).slice(1) || undefined };
}

function afterMarker(output: string, marker: string): string {
  if (FLAG.test(marker)) return output;
  const start = output.indexOf(marker);
  if (start < 0) throw new InputError(`The script did not print "${marker}".`, { rule: "bad-graph" });
  return output.slice(start + marker.length);
}

/** A fault in what a script printed has no line in the page, so its line is quoted. */
function report({ problems }: Drawing, dot: string, typed: Snippet | undefined, page: Page): void {
  for (const { level, message, line } of problems) {
    const at = typed && line ? { ...typed.place, line: typed.place.line + line - 1 } : undefined;
    const quote = !typed && line ? `\nThe script printed: ${dot.split("\n")[line - 1]?.trim()}` : "";
    page[level === "error" ? "error" : "warn"](`Graphviz: ${message}${quote}`, { rule: "bad-graph", at });
  }
}

export async function showGraph(
  source: Snippet,
  options: GraphOptions,
  settings: Settings,
  page: Page,
): Promise<Block> {
  const {
    script,
    layout = settings.layout,
    width,
    align,
    language = source.language,
    current,
    deps,
    timeout,
  } = options;
  if (!source.text.trim())
    throw new InputError("There is no graph here. Give it a body or a file.", { rule: "missing-body" });
  const caption = options.caption ? await page.parseInline(options.caption) : [];
  const framed = (content: Block): Block =>
    caption.length > 0 ? n.figure({ kind: "figure", caption, align }, content) : content;
  const asCode = (lang: string | undefined, isProblem: boolean): Block =>
    framed(n.code({ lang, classes: isProblem ? ["problem"] : undefined }, source.text));

  let dot = source.text;
  if (script !== undefined) {
    const output = await runSnippet(source, page, { language, current, deps, timeout });
    if (output === undefined) return asCode(language, page.mayExecute());
    dot = afterMarker(output, script.trim());
  }
  const drawing = await page.cache([dot, layout], () => drawInTime(dot, layout, timeout ?? settings.timeout));
  report(drawing, dot, script === undefined ? source : undefined, page);
  if (!drawing.svg) return asCode(script === undefined ? undefined : language, true);

  const { svg, removed } = withoutUnsafeLinks(drawing.svg);
  for (const url of removed)
    page.warn(`A link to "${url.slice(0, 40)}" could run code, so the graph is drawn without it.`, {
      rule: "unsafe-link",
    });
  const image = n.image({
    url: `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`,
    alt: options.alt ?? (textOf(caption) || labelsOf(svg)),
    width,
    align: caption.length > 0 ? undefined : align,
    classes: ["graphviz"],
  });
  return framed(n.paragraph(image));
}
