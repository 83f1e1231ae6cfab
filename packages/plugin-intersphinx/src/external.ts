// Sphinx's `external:py:class` and `external+python:ref`, which look in other sites only.
import { type BaseNode, type Inline, type NodeOf, n } from "@shedu/doctree";
import { option, type Resolving, type Role, role } from "@shedu/engine";
import { isUsable, resolveElsewhere } from "./resolve.js";
import type { OtherSite } from "./sites.js";

/** Holds the reference that the role of that name has made. */
interface ExternalReference extends BaseNode {
  type: "externalReference";
  site?: string;
  /** As typed: the role may have made it a path in this site. */
  target: string;
  children: Inline[];
}

declare module "@shedu/doctree" {
  interface InlineNodes {
    externalReference: ExternalReference;
  }
}

const ROLES_BY_DOMAIN = {
  std: "doc envvar keyword numref option ref term token",
  py: "attr class const data deco exc func meth mod obj type",
  c: "data enum enumerator func macro member struct type union var",
  cpp: "class concept enum enumerator func member struct type var",
  js: "attr class data func meth mod",
  rst: "dir role",
};

const ROLES = Object.entries(ROLES_BY_DOMAIN).flatMap(([domain, names]) =>
  names
    .split(" ")
    .flatMap((name) => [`${domain}:${name}`, ...(domain === "std" || domain === "py" ? [name] : [])]),
);

const external = (inner: string, site: string | undefined): Role =>
  role({
    description: `The role \`${inner}\`, for what another site has.`,
    options: { to: option.string("The target, if the text in brackets is what to show.") },
    read: ({ text, options }) => ({
      type: "externalReference",
      site,
      target: (options.to ?? text).trim(),
      children: [n.role(inner, text, options)],
    }),
  });

export const externalRoles = (others: OtherSite[]): Record<string, Role> =>
  Object.fromEntries(
    [undefined, ...others.map(({ name }) => name)].flatMap((site) =>
      [...ROLES, "any"].map((inner) => [`external${site ? `+${site}` : ""}:${inner}`, external(inner, site)]),
    ),
  );

export function resolveExternal(
  others: OtherSite[],
  node: NodeOf<"externalReference">,
  site: Resolving,
): Inline[] {
  const chosen = others.filter(({ name }) => name === (node.site ?? name));
  return node.children.flatMap((child) => {
    if (child.type !== "reference") return child;
    const { kind, explicit, children: content } = child;
    const target = kind === "page" ? node.target.replace(/^\//, "") : child.target;
    const types = child.types ?? (kind === "any" ? [] : [`std:${kind === "page" ? "doc" : kind}`]);
    const wanted = { kind, candidates: child.candidates ?? [target], types, explicit, content };
    for (const other of chosen) {
      const link = resolveElsewhere([other], { ...wanted, target: `${other.name}:${target}` }, site);
      if (link) return link;
    }
    // An inventory that cannot be used has had its own warning.
    if (chosen.every((other) => isUsable(other, site))) {
      const where = node.site ? `The site "${node.site}" has no` : "No other site has";
      site.warn(`${where} "${target}".`, { rule: "broken-reference" });
    }
    return content;
  });
}
