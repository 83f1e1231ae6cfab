import { type Alignment, type Block, n, type Snippet, textOf } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { draw, loadRenderer } from "./draw.js";
import { readDiagram } from "./statements.js";

interface Look {
  caption?: string;
  alt?: string;
  width?: string;
  align?: Alignment;
}

const MISSING = 'Diagrams need the package "beautiful-mermaid". Run: npm install -D beautiful-mermaid';

/** What is not drawn stays on the page as source: in place of the picture, or folded under it. */
export async function showDiagram({ text, place }: Snippet, look: Look, page: Page): Promise<Block> {
  const diagram = readDiagram(text);
  const typedCaption = look.caption ?? diagram.title;
  const caption = typedCaption ? await page.parseInline(typedCaption) : [];
  const framed = (content: Block): Block =>
    caption.length > 0 ? n.figure({ kind: "figure", caption, align: look.align }, content) : content;
  const source = n.code({ lang: "mermaid" }, text.trimEnd());

  const render = await loadRenderer(page);
  if (!render) {
    page.error(MISSING, { rule: "missing-package", at: place });
    return framed(source);
  }
  const { svg, labels, problems } = await page.cache(text, () => draw(diagram, render));
  for (const { line, message } of problems)
    page.warn(`Mermaid: ${message}`, { rule: "bad-diagram", at: { ...place, line: place.line + line - 1 } });
  if (!svg) return framed(source);

  const picture = n.paragraph(
    n.image({
      url: `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`,
      alt: look.alt ?? diagram.description ?? (textOf(caption) || labels),
      width: look.width,
      align: caption.length > 0 ? undefined : look.align,
      classes: ["mermaid"],
    }),
  );
  if (problems.length === 0) return framed(picture);
  return framed(n.container({}, [picture, n.collapse({ title: "Mermaid" }, source)]));
}
