import { type Inlines, type NodeOf, n } from "@shedu/doctree";

/** A link to an id that came from the facts. It needs no check, so its page need not depend on all the other's ids. */
export const knownXref = (
  target: { page: string; id?: string },
  content: Inlines,
): NodeOf<"xref"> & { isKnown?: true } => ({
  ...n.xref(target, content),
  ...(target.id && { isKnown: true }),
});
