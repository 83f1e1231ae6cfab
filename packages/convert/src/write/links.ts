import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { roleNode } from "./calls.js";
import { fileAt, renamed, type State } from "./state.js";

function decoded(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** A link whose address may name a label or an object, and which shows a title if it has no text. */
function namedLink(link: NodeOf<"link">, content: Inline[], state: State): Inline | undefined {
  const name = decoded(link.url);
  const [path = ""] = name.split(/[?#]/, 1);
  const file = fileAt(path, link, state);
  if (content.length > 0 && (!path || state.page.exists(file))) return undefined;
  const isPage = path === name && state.site.isPage(file);
  if (path && !isPage && state.page.exists(file)) return undefined;
  const [role, to] = isPage
    ? ["doc", path.replace(/\.\w+$/, "")]
    : ["any", name.replace(/^#|\.(?:md|rst)$/, "")];
  return content.length > 0 ? roleNode(role, content, { to }) : roleNode(role, to);
}

export function linkOf(link: NodeOf<"link">, content: Inline[], state: State): Inline {
  const named = link.address === "path-or-name" ? namedLink(link, content, state) : undefined;
  return named ?? n.link({ url: renamed(link.url, link, state), title: link.title }, content);
}
