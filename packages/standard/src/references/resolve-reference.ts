import { type Inline, type NodeOf, n, textOf } from "@shedu/doctree";
import { didYouMean, type Event, event, type Resolving } from "@shedu/engine";
import { absoluteName, pageNamed } from "../navigation/toctree-entries.js";
import { tagContent } from "../numbering/equations.js";
import { numberOf, numbersOf } from "../numbering/numbers.js";
import { knownXref } from "./known-xref.js";
import { SITE_PAGE_LABELS } from "./site-pages.js";
import { pageNames } from "./suggestions.js";
import { targetKey, targetNamed, targetNames, targetsEndingWith } from "./targets.js";

/** A reference to something that the site does not have. */
export interface MissingReference {
  /** `label`, `term`, `page`, `any`, a domain such as `py`, or a kind of object. */
  kind: string;
  target: string;
  /** The names that were tried: a name as it stands, and within the current module and class. */
  candidates: string[];
  /** What it is for, as inventories name that: `std:label`, `py:function`. Empty for `any`. */
  types: string[];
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
  if (!explicit) return shows === "equation" ? tagContent(number.tag) : number.caption;
  const values = new Map([
    ["%s", number.value],
    ["{number}", number.value],
    ["{name}", found.title ?? target],
  ]);
  const filled = textOf(children).replace(/%s|\{number\}|\{name\}/g, (field) => values.get(field) ?? field);
  return filled === textOf(children) ? children : filled;
}

const fits = ({ type = "" }: { type?: string }, { types }: Reference): boolean =>
  types?.includes(type) ?? true;

/** The objects that a reference could mean by the end of their names. */
function endingAlike(node: Reference, site: Resolving): Array<{ name: string }> {
  const related = node.bySuffix ? site.ask(targetsEndingWith, node.target) : [];
  return related.filter((one) => one.kind === node.kind && fits(one, node));
}

function findTarget(node: Reference, site: Resolving): Found | undefined {
  const { kind, target, candidates = [target], bySuffix } = node;
  const named = (name: string): Found | undefined => site.ask(targetNamed, targetKey({ kind, name }));
  for (const name of candidates) {
    const found = named(name);
    if (found && (bySuffix !== true || fits(found, node))) return found;
  }
  const [first, second] = endingAlike(node, site);
  return first && !(second && bySuffix === "if-unique") ? named(first.name) : undefined;
}

/** The object that has one of some full names, or else the shortest whose name ends with `name`. */
function findObject(
  name: string,
  candidates: string[],
  site: Resolving,
): { kind: string; name: string } | undefined {
  for (const candidate of candidates) {
    const found = site.ask(targetsEndingWith, candidate).find((object) => object.name === candidate);
    if (found) return found;
  }
  return site.ask(targetsEndingWith, name).toSorted((left, right) => left.name.length - right.name.length)[0];
}

/** `any` is whichever kind has the name first, shown as that kind's own role would show it. */
function linkToAny(any: Reference, site: Resolving): Inline | undefined {
  const { candidates = [], ...node } = any;
  const { target, explicit, children } = node;
  const name = target.replace(/^[~.]+|\(\)$/g, "");
  const object = findObject(name, candidates, site);
  const shown = explicit
    ? children
    : [n.inlineCode(target.startsWith("~") ? name.slice(name.lastIndexOf(".") + 1) : target)];
  const label = site.ask(targetNamed, targetKey({ kind: "label", name: target }));
  const isEquation =
    label && site.ask(numbersOf, label.page)?.get(label.subjectId ?? label.id)?.kind === "equation";
  return (
    linkTo({ ...node, kind: "label", shows: isEquation ? "equation" : "title" }, site) ??
    linkTo({ ...node, kind: "page", target: absoluteName(target, site.origin(node)) }, site) ??
    linkTo({ ...node, kind: "term" }, site) ??
    (object && linkTo({ ...node, kind: object.kind, target: object.name, children: shown }, site))
  );
}

function linkTo(node: Reference, site: Resolving): Inline | undefined {
  const { kind, target, explicit, shows, children } = node;
  if (kind === "any") return linkToAny(node, site);
  if (kind === "page") {
    const page = site.ask(pageNamed, target);
    return page === undefined ? undefined : n.xref({ page }, explicit ? children : []);
  }
  const found = findTarget(node, site);
  if (!found) return undefined;
  if (shows === "number" || shows === "equation") return knownXref(found, numberText(node, found, site));
  return knownXref(
    found,
    shows === "title" && !explicit ? (found.content ?? found.title ?? children) : children,
  );
}

const NOUNS = new Map(
  Object.entries({
    any: "target",
    py: "Python object",
    js: "JavaScript object",
    c: "C object",
    cpp: "C++ object",
  }),
);

function explainMiss(node: Reference, site: Resolving): string {
  const { kind, target } = node;
  const rivals = endingAlike(node, site).map(({ name }) => `"${name}"`);
  if (rivals.length > 1) return `"${target}" could be ${rivals.join(" or ")}. Give more of its name.`;
  const names = kind === "page" ? site.ask(pageNames) : site.ask(targetNames, kind);
  return `There is no ${NOUNS.get(kind) ?? kind} "${target}".${didYouMean(target, names)}`;
}

export async function resolveReference(node: Reference, site: Resolving): Promise<Inline | Inline[]> {
  const { kind, target, candidates = [target], explicit, reported = "always", children: content } = node;
  const sitePage =
    kind === "label" || kind === "any" ? SITE_PAGE_LABELS.get(target.toLowerCase()) : undefined;
  const types = node.types ?? (kind === "any" ? [] : [`std:${kind === "page" ? "doc" : kind}`]);
  // Every inventory lists these labels, but they mean this site's own pages. So they are given a type that none has.
  const wanted = sitePage
    ? { kind: "label", target: target.toLowerCase(), types: ["shedu:site-page"] }
    : { kind, target, types };
  const resolved =
    linkTo(node, site) ?? (await site.emit(missingReference, { ...wanted, candidates, explicit, content }));
  const found = resolved ?? (node.otherwise && linkTo({ ...node, ...node.otherwise }, site));
  if (found) return found;
  // A site has an index only if there is something to put in it, and not every builder has a search.
  if (sitePage) return explicit ? content : n.text(site.translate(sitePage));
  if (reported === "never" || (reported === "when-nitpicky" && !site.settings.nitpicky)) return content;
  site.warn(explainMiss(node, site), { rule: "broken-reference", target: { kind, name: target } });
  // To be nitpicky is to ask for warnings, not for other pages.
  return reported === "when-nitpicky" ? content : n.span({ classes: ["broken-reference"] }, content);
}
