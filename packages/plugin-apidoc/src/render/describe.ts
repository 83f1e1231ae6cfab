import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { anchorOf, type Form, type Item, isBorrowed, localName } from "../model.js";
import { commentBlocks, parseSummary } from "./comment-blocks.js";
import { summaryOf } from "./doc-comment.js";
import { inScope, linkTo, linkTypes, OBJECT_TYPES } from "./references.js";

export interface Manner {
  sourceUrl: string | undefined;
  /** Whether items become targets and index entries. */
  isIndexed: boolean;
}

type Box = NodeOf<"objectDescription">;

function sourceLink(
  { file, line, kind, isForeign }: Item,
  template: string | undefined,
  page: Page,
): Inline[] {
  if (!template || isForeign || kind === "property" || kind === "index") return [];
  const url = template.replace("{file}", () => encodeURI(file)).replace("{line}", String(line));
  return [
    n.text(" "),
    n.link(
      { url: URL.canParse(url) ? new URL(url).href : url, classes: ["source-link"] },
      page.translate("source"),
    ),
  ];
}

const targetsTaken = (): Set<string> => new Set();

/** If a page describes an item twice, the first is the target. */
function marksOf({ name, path, target, kind, file, line }: Item, page: Page): Partial<NodeOf<"signature">> {
  const taken = page.state(targetsTaken);
  if (!target || taken.has(target)) return {};
  taken.add(target);
  const point = { line, column: 1 };
  const marks = {
    id: page.claimId(anchorOf(target)),
    position: { start: point, end: point, file, includedFrom: page.place },
    defines: [{ kind: "js", name: target, type: OBJECT_TYPES[kind] }],
  };
  if (kind === "constructor") return marks;
  return {
    ...marks,
    indexed: [{ term: `${name} (${path.slice(0, -name.length - 1)} ${kind})` }],
    ...(kind !== "property" && {
      name: localName(path) + (kind === "function" || kind === "method" ? "()" : ""),
    }),
  };
}

function signatureOf({ name, original }: Item, { prefix, suffix }: Form): Inline[] {
  const title = n.strong(name);
  return [
    ...(prefix ? [n.emphasis(prefix)] : []),
    ...(name ? [original ? linkTo(original, title) : title] : []),
    ...linkTypes(suffix),
  ];
}

/** What is described in full elsewhere has only its first sentence here. */
async function bodyOf({ original, isAlias }: Item, form: Form, manner: Manner, page: Page): Promise<Block[]> {
  const { comments, parameters, details = [] } = form;
  if (original && (!isAlias || comments.every(({ isCopy }) => isCopy))) {
    const summary = comments.map(summaryOf).find(Boolean);
    return summary ? [n.paragraph(await inScope(original, page, () => parseSummary(summary, page)))] : [];
  }
  const blocks = await commentBlocks(comments, parameters, page);
  for (const detail of details)
    blocks.push(...(await describe(detail, { ...manner, sourceUrl: undefined }, page)));
  return blocks;
}

function aliasNote(original: string, page: Page): Block {
  const [before = "", after = ""] = page.translate("Another name for %s.").split("%s");
  return n.paragraph([
    before,
    linkTo(original, n.inlineCode(localName(original).replace(/:\w+$/, ""))),
    after,
  ]);
}

/** Its own members, those that it inherits, and last those that it only borrows, folded away under the name of each base. */
async function memberBlocks({ members }: Item, manner: Manner, page: Page): Promise<Block[]> {
  const blocks: Block[] = [];
  const borrowed = new Map<string, Block[]>();
  const isHandedDown = ({ inheritedFrom }: Item): number => Number(inheritedFrom !== undefined);
  for (const member of members.toSorted((left, right) => isHandedDown(left) - isHandedDown(right))) {
    if (isBorrowed(member)) {
      const base = member.inheritedFrom ?? "";
      const shown = member.original ? { ...member, members: [] } : member;
      const boxes = await describe(shown, { sourceUrl: undefined, isIndexed: false }, page);
      borrowed.set(base, [...(borrowed.get(base) ?? []), ...boxes]);
    } else blocks.push(...(await describe(member, manner, page)));
  }
  for (const [base, boxes] of borrowed) {
    const title = n.text(page.translate("Inherited from %s").replace("%s", () => base));
    blocks.push({ type: "collapse", children: [{ type: "title", children: [title] }, ...boxes] });
  }
  return blocks;
}

/** An item's signatures and comments, then `more` that the author wrote, then its members. Overloads share a box until one has a comment. */
export function describe(item: Item, manner: Manner, page: Page, more: Block[] = []): Promise<Block[]> {
  return inScope(item.path, page, async () => {
    const boxes: Box[] = [];
    for (const [index, form] of item.forms.entries()) {
      const signature: NodeOf<"signature"> = {
        ...(index === 0 && manner.isIndexed && marksOf(item, page)),
        type: "signature",
        children: [
          ...signatureOf(item, form),
          ...(index === 0 ? sourceLink(item, manner.sourceUrl, page) : []),
        ],
      };
      const body = await bodyOf(item, form, manner, page);
      const last = boxes.at(-1)?.children;
      if (last && body.length === 0)
        last.splice(last.findLastIndex(({ type }) => type === "signature") + 1, 0, signature);
      else boxes.push({ type: "objectDescription", kind: `js-${item.kind}`, children: [signature, ...body] });
    }
    const note = item.isAlias && item.original ? [aliasNote(item.original, page)] : [];
    boxes.at(-1)?.children.push(...note, ...more, ...(await memberBlocks(item, manner, page)));
    return boxes;
  });
}
