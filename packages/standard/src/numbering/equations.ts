import { type Inline, type NodeOf, n, placeOf } from "@shedu/doctree";
import { collection, didYouMean, type Page, type Resolving } from "@shedu/engine";
import { isOnlyDefinitions, linesOf, withTags } from "@shedu/tex";
import { knownXref } from "../references/known-xref.js";
import type { MissingReference } from "../references/resolve-reference.js";
import { targetKey, targetNamed } from "../references/targets.js";
import { lineKey, type Numbered, numberOf } from "./numbers.js";
import type { NumberingOptions } from "./options.js";

type Formula = NodeOf<"math">;

/** The `\label`s within formulas. Unlike other labels they belong to their page, and several pages may have `eq:1`. */
const texLabels = collection<{ name: string; id: string; line: number }>("shedu/tex-labels", {
  key: ({ name }) => name,
});

const MAY_HAVE_LINES = /\\(begin|label|tag|nonumber|notag)/;
const REFERENCE = /\\(eq)?ref\s*\{([^{}#]*)\}/g;

/** The lines of a formula that get a number or have a tag. A label on the whole of it asks for one number only. */
export function numberedLines(
  { value }: Formula,
  isLabelled: boolean,
  { equations = "latex" }: NumberingOptions,
): Array<Pick<Numbered, "line" | "tag">> {
  const wantsNumber = isLabelled || (equations === "all" && !isOnlyDefinitions(value));
  const lines = MAY_HAVE_LINES.test(value) ? linesOf(value) : [];
  const isMarked = lines.some(({ labels, tag }) => labels.length > 0 || tag);
  const chosen = lines.flatMap(({ labels, tag, isCounted }, line) =>
    labels.length > 0 || tag || (isCounted && equations !== "labelled") ? { line, tag } : [],
  );
  if (isLabelled && !isMarked) return [{}];
  return chosen.length === 0 && wantsNumber ? [{}] : chosen;
}

export function collectTexLabels({ value, id, position }: Formula, page: Page): void {
  if (id === undefined || !value.includes("\\label")) return;
  const taken = page.state(labelsOfPage);
  for (const [line, { labels }] of linesOf(value).entries()) {
    for (const name of labels) {
      if (taken.has(name))
        page.warn(`This page already has a \\label{${name}}.`, { rule: "duplicate-label", at: { position } });
      else page.collect(texLabels, { name, id, line });
      taken.add(name);
    }
  }
}

const labelsOfPage = (): Set<string> => new Set();

interface Equation {
  page: string;
  id: string;
  /** What stands beside it: `(3)`. */
  tag: string;
}

function withTexLabel(name: string, from: string, site: Resolving): Equation | undefined {
  const rivals = site.find(texLabels, name);
  const found = rivals.find(({ page }) => page === from) ?? rivals[0];
  const tag = found && numberOf(site, found.page, lineKey(found.value.id, found.value.line))?.tag;
  return found && tag ? { page: found.page, id: found.value.id, tag } : undefined;
}

function equationNamed(name: string, from: string, site: Resolving): Equation | undefined {
  const inTex = withTexLabel(name, from, site);
  const target = inTex?.page === from ? undefined : site.ask(targetNamed, targetKey({ kind: "label", name }));
  const tag = target && numberOf(site, target.page, target.subjectId ?? target.id)?.tag;
  return target && tag ? { page: target.page, id: target.id, tag } : inTex;
}

/** A tag is text, with maths between dollars. */
export const tagContent = (tag: string): Inline[] =>
  tag
    .split("$")
    .flatMap((part, index) => (part ? (index % 2 === 0 ? n.text(part) : n.inlineMath(part)) : []));

/** Lets `eq`, `ref` and `numref` name a `\label`. */
export function linkToTexLabel(
  { kind, target, explicit, content }: MissingReference,
  site: Resolving,
): Inline | undefined {
  const found = kind === "label" || kind === "any" ? withTexLabel(target, site.pageName, site) : undefined;
  return found && knownXref(found, explicit ? content : tagContent(found.tag));
}

/** What a `\ref` or `\eqref` shows, and where it leads. */
function follow(
  [, parentheses, name = ""]: readonly (string | undefined)[],
  node: NodeOf<"math" | "inlineMath">,
  site: Resolving,
): { found?: Equation; shown: string } {
  const found = equationNamed(name.trim(), site.origin(node), site);
  if (!found) {
    const names = site.all(texLabels).map(({ value }) => value.name);
    site.warn(`There is no equation "${name}".${didYouMean(name, names)}`, {
      rule: "broken-reference",
      at: placeOf(node),
    });
  }
  const bare = found?.tag.replace(/^\((.*)\)$/s, "$1") ?? name.replace(/[_&%$^~]/g, " ");
  return { found, shown: parentheses ? `(${bare})` : bare };
}

const withReferences = (node: NodeOf<"math" | "inlineMath">, site: Resolving): string =>
  node.value.replace(REFERENCE, (...match) => `\\text{${follow(match, node, site).shown}}`);

/** A formula that is only a reference becomes a link. */
export function resolveInlineMath(node: NodeOf<"inlineMath">, site: Resolving): Inline | undefined {
  if (!node.value.includes("ref")) return undefined;
  const [first] = node.value.matchAll(REFERENCE);
  if (first?.[0] !== node.value.trim()) {
    node.value = withReferences(node, site);
    return undefined;
  }
  const { found, shown } = follow(first, node, site);
  return found ? knownXref(found, tagContent(shown)) : n.span({ classes: ["broken-reference"] }, node.value);
}

/** One plain number becomes the node's `number`. Those of several lines, and other tags, go into the TeX. */
export function resolveMath(math: Formula, site: Resolving): void {
  math.value = withReferences(math, site);
  const { id, value } = math;
  const numberAt = (key: string): ReturnType<typeof numberOf> => numberOf(site, site.origin(math), key);
  if (id === undefined) return;
  if (!MAY_HAVE_LINES.test(value)) {
    math.number ??= numberAt(id)?.value;
    return;
  }
  const tags = linesOf(value).map((_, line) => numberAt(lineKey(id, line))?.tag);
  const whole = tags.length === 1 || !tags.some(Boolean) ? numberAt(id)?.tag : undefined;
  math.number ??= /^\(([^\\${}~]*)\)$/.exec(whole ?? "")?.[1];
  math.value = withTags(value, math.number ? [] : tags);
}
