import type { BaseNode, Inline, Node } from "@shedu/doctree";
import type { PythonScope } from "@shedu/domains";
import { collection, type Page, type Resolving } from "@shedu/engine";
import type { DomainObject } from "./python/protocol.js";

interface Wanted {
  domain: string;
  role: string;
  target: string;
  /** The domain's types of object that the role is for. None means any. */
  types: string[];
  scope: PythonScope;
  /** The end of a dotted name will do. */
  isLoose: boolean;
  /** Sphinx would warn of a missing target, without being nitpicky. */
  warns: boolean;
}

/** A reference of an extension's, until the resolve phase knows what kind of object has that name. */
interface ExtensionReference extends BaseNode, Wanted {
  type: "extensionReference";
  children: Inline[];
}

declare module "@shedu/doctree" {
  interface InlineNodes {
    extensionReference: ExtensionReference;
  }
}

type Named = Pick<DomainObject, "domain" | "type" | "name">;

/** Shedu's own domains keep all their objects under one kind. */
const SHARED = /^(py|js|c|cpp)$/;

function kindOf(domain: string, type: string): string {
  if (domain === "std") return type === "cmdoption" ? "option" : type;
  return SHARED.test(domain) ? domain : `${domain}:${type}`;
}

export const definitionOf = ({ domain, type, name }: Named): NonNullable<Node["defines"]>[number] => ({
  kind: kindOf(domain, type),
  name,
  type: `${domain}:${type}`,
});

const keyOf = (domain: string, spelling: string): string => `${domain} ${spelling.toLowerCase()}`;

const spellings = collection<Named & { spelling: string }>("shedu/sphinx-objects", {
  key: ({ domain, spelling }) => keyOf(domain, spelling),
});

/** Each domain has its own way to find an object. Nearly all go by its name, its title, or the end of its name. */
export function collectObject({ domain, type, name, title }: DomainObject, page: Page): void {
  if (SHARED.test(domain) || type === "label") return;
  const endings = [...name.matchAll(/[.:]+/g)].map(({ index, 0: dots }) => name.slice(index + dots.length));
  for (const spelling of new Set([name, title, ...endings]))
    page.collect(spellings, { domain, type, name, spelling });
}

export const pendingReference = (wanted: Wanted, children: Inline[]): Inline => ({
  type: "extensionReference",
  ...wanted,
  children,
});

/** Hands it to the standard references, which link it, ask other sites, or report it. */
export function resolveReference(node: ExtensionReference, site: Resolving): Inline {
  const { domain, role, target, types, scope, isLoose, warns, children } = node;
  const fitting = site
    .find(spellings, keyOf(domain, target))
    .map(({ value }) => value)
    .filter(({ type }) => types.length === 0 || types.includes(type));
  const found =
    fitting.find(({ name }) => name === target) ??
    fitting.find(({ spelling }) => spelling === target) ??
    fitting[0];
  const prefixes = [[], [scope.owner], [scope.module], [scope.module, scope.owner]];
  const candidates = prefixes.map((prefix) => [...prefix, found?.name ?? target].filter(Boolean).join("."));
  return {
    type: "reference",
    kind: kindOf(domain, found?.type ?? types[0] ?? role),
    target,
    candidates: [...new Set(candidates)],
    bySuffix: isLoose,
    types: types.length > 0 ? types.map((type) => `${domain}:${type}`) : undefined,
    reported: warns || !SHARED.test(domain) ? "always" : "when-nitpicky",
    explicit: true,
    shows: "text",
    children,
  };
}
