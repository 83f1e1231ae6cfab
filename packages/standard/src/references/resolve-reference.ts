import { type Inline, type NodeOf, n, textOf } from "@shedu/doctree";
import { didYouMean, type Event, event, type Resolving } from "@shedu/engine";
import { pageNamed } from "../navigation/toctree-entries.js";
import { numberOf } from "../numbering/numbers.js";
import { targetKey, targetNamed, targetNames } from "./targets.js";

/** A reference to something that the site does not have. */
export interface MissingReference {
  /** `label`, `term`, `page`, or a kind of object. */
  kind: string;
  target: string;
  /** The text that the reference shows. */
  content: Inline[];
  /** Whether the author gave that text. */
  explicit: boolean;
}

/** Emitted before a reference is reported as broken. A listener that knows the target returns what to show instead. */
export const missingReference: Event<MissingReference, Inline | Inline[], Resolving> =
  event("shedu/missing-reference");

type Reference = NodeOf<"reference">;
type Found = NonNullable<ReturnType<typeof targetNamed.compute>>;

export function reference(
  properties: Pick<Reference, "kind" | "shows">,
  { text, content, options }: { text: string; content: Inline[]; options: { to?: string } },
): Reference {
  return {
    type: "reference",
    ...properties,
    target: options.to ?? text,
    explicit: options.to !== undefined,
    children: content,
  };
}

function numberText(
  { target, explicit, shows, children }: Reference,
  found: Found,
  site: Resolving,
): string | Inline[] {
  const number = numberOf(site, found.page, found.subjectId ?? found.id);
  if (!number) {
    site.warn(`"${target}" has no number. Label a figure, table, equation or numbered section.`, {
      rule: "unnumbered-target",
    });
    return explicit ? children : (found.title ?? target);
  }
  if (!explicit) return shows === "equation" ? `(${number.value})` : number.caption;
  const values = new Map([
    ["%s", number.value],
    ["{number}", number.value],
    ["{name}", found.title ?? target],
  ]);
  const filled = textOf(children).replace(/%s|\{number\}|\{name\}/g, (field) => values.get(field) ?? field);
  return filled === textOf(children) ? children : filled;
}

function linkTo(node: Reference, site: Resolving): Inline | undefined {
  const { kind, target, explicit, shows, children } = node;
  if (kind === "page") {
    const page = site.ask(pageNamed, target);
    return page === undefined ? undefined : n.xref({ page }, explicit ? children : []);
  }
  const found = site.ask(targetNamed, targetKey({ kind, name: target }));
  if (!found) return undefined;
  if (shows === "number" || shows === "equation") return n.xref(found, numberText(node, found, site));
  return n.xref(found, shows === "title" && !explicit ? (found.title ?? children) : children);
}

export async function resolveReference(node: Reference, site: Resolving): Promise<Inline | Inline[]> {
  const { kind, target, explicit, children } = node;
  const resolved =
    linkTo(node, site) ?? (await site.emit(missingReference, { kind, target, explicit, content: children }));
  if (resolved) return resolved;
  const names = kind === "page" ? site.pages().map(({ name }) => name) : site.ask(targetNames, kind);
  site.warn(`There is no ${kind} "${target}".${didYouMean(target, names)}`, { rule: "broken-reference" });
  return n.span({ classes: ["broken-reference"] }, children);
}
