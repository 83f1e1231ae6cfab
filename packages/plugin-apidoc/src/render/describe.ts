import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { type Form, type Item, lastName, localName } from "../model.js";
import { commentBlocks } from "./comment-blocks.js";
import { currentItem, linkTypes, OBJECT_TYPES } from "./references.js";

export interface Manner {
  sourceUrl: string | undefined;
  /** Whether items become targets and index entries. */
  isIndexed: boolean;
  /** The members to show, if not all. */
  members?: string[];
}

function sourceLink({ file, line }: Item, template: string | undefined, page: Page): Inline[] {
  if (!template) return [];
  const url = template.replace("{file}", () => encodeURI(file)).replace("{line}", String(line));
  return [
    n.text(" "),
    n.link(
      { url: URL.canParse(url) ? new URL(url).href : url, classes: ["source-link"] },
      page.translate("source"),
    ),
  ];
}

const namesTaken = (): Set<string> => new Set();

/** A type and a value may have one name, as may a static member and another. The first is the target. */
function marksOf({ path, kind, file, line }: Item, page: Page): Partial<NodeOf<"signature">> {
  const taken = page.state(namesTaken);
  if (taken.has(path)) return {};
  taken.add(path);
  const name = localName(path) + (kind === "function" || kind === "method" ? "()" : "");
  const point = { line, column: 1 };
  return {
    id: page.claimId(path.replace(/[\s/]+/g, "-")),
    position: { start: point, end: point, file, includedFrom: page.place },
    defines: [{ kind: "js", name: path, type: OBJECT_TYPES[kind] }],
    ...(kind !== "constructor" && {
      indexed: [{ term: `${lastName(path)} (${path.slice(0, path.lastIndexOf("."))} ${kind})` }],
    }),
    ...(kind !== "constructor" && kind !== "property" && { name }),
  };
}

const signatureOf = (item: Item, { prefix, suffix }: Form, page: Page): Inline[] => [
  ...(prefix ? [n.emphasis(prefix)] : []),
  n.strong(lastName(item.path)),
  ...linkTypes(suffix, page),
];

/** Does some work with short names looked for from an item or entry point. */
export async function inScope<Result>(
  path: string,
  page: Page,
  work: () => Promise<Result>,
): Promise<Result> {
  const scope = page.state(currentItem);
  const outer = scope.path;
  scope.path = path;
  return work().finally(() => Object.assign(scope, { path: outer }));
}

/** An item's signatures and comments, then `more` that the author wrote, then its members. Overloads share a box until one has a comment. */
export function describe(item: Item, manner: Manner, page: Page, more: Block[] = []): Promise<Block[]> {
  return inScope(item.path, page, async () => {
    const boxes: NodeOf<"objectDescription">[] = [];
    for (const [index, form] of item.forms.entries()) {
      const marks = index === 0 && manner.isIndexed ? marksOf(item, page) : {};
      const link = index === 0 && item.kind !== "property" ? sourceLink(item, manner.sourceUrl, page) : [];
      const signature: NodeOf<"signature"> = {
        ...marks,
        type: "signature",
        children: [...signatureOf(item, form, page), ...link],
      };
      const last = boxes.at(-1);
      if (last && !form.comment)
        last.children.splice(
          last.children.findLastIndex(({ type }) => type === "signature") + 1,
          0,
          signature,
        );
      else
        boxes.push({
          type: "objectDescription",
          kind: `js-${item.kind}`,
          children: [
            signature,
            ...(await commentBlocks(
              form.comment,
              form.parameters ??
                item.members.find(({ kind }) => kind === "constructor")?.forms[0]?.parameters,
              page,
            )),
          ],
        });
    }
    boxes.at(-1)?.children.push(...more);
    for (const member of item.members.filter(
      ({ path }) => manner.members?.includes(lastName(path)) ?? true,
    )) {
      boxes.at(-1)?.children.push(...(await describe(member, { ...manner, members: undefined }, page)));
    }
    return boxes;
  });
}
