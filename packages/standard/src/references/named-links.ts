import { type Inline, type NodeOf, n } from "@shedu/doctree";
import type { Resolving } from "@shedu/engine";
import { resolveLink } from "./links.js";
import { decodeUrl, isWebAddress, meaningsOf } from "./local-paths.js";
import { resolveReference } from "./resolve-reference.js";
import { anchorsOf, targetKey, targetNamed } from "./targets.js";

type Link = NodeOf<"link">;

/** A file or an anchor of this page comes before a name, unless that is of a label on this page. */
function isPath(link: Link, name: string, site: Resolving): boolean {
  const [path = ""] = link.url.split(/[?#]/, 1);
  if (path) return meaningsOf(decodeUrl(path), link, site).some((file) => site.exists(file));
  const page = site.origin(link);
  if (!name) return true;
  return (
    site.ask(anchorsOf, page).has(name) &&
    site.ask(targetNamed, targetKey({ kind: "label", name }))?.page !== page
  );
}

async function resolvePathOrName(link: Link, site: Resolving): Promise<Inline | Inline[]> {
  const name = decodeUrl(link.url).replace(/^#/, "");
  const explicit = link.children.length > 0;
  const children = explicit ? link.children : [n.text(name)];
  // With a colon, as in `fig:lid`, it can be no path.
  const isName = isWebAddress(link.url);
  const isFound = !isName && isPath(link, name, site);
  if (!isFound) {
    const found = await resolveReference(
      {
        type: "reference",
        kind: "any",
        // A page may have changed its syntax since the link was typed.
        target: name.replace(/\.(?:md|rst)$/, ""),
        explicit,
        shows: "text",
        reported: isName ? "always" : "never",
        children,
      },
      site,
    );
    if (found !== children)
      return link.title && "type" in found && found.type === "xref" ? { ...found, title: link.title } : found;
  }
  const resolved = resolveLink(link, site) ?? link;
  // An empty `xref` gets its title later.
  const hasTitle = resolved.type === "xref" && (isFound || !link.url.startsWith("#"));
  return explicit || hasTitle ? resolved : ({ ...resolved, children: [n.inlineCode(name)] } as Inline);
}

/** Resolves a link as its reader has said that its address is meant. */
export function resolveAddress(link: Link, site: Resolving): Inline | undefined | Promise<Inline | Inline[]> {
  const { address } = link;
  if (address === undefined) return resolveLink(link, site);
  link.address = undefined;
  if (address === "own") return resolveLink(link, site, { isOwn: true });
  return address === "literal" ? undefined : resolvePathOrName(link, site);
}
