import { type Inline, type Node, type NodeOf, n } from "@shedu/doctree";
import type { Page, Resolving } from "@shedu/engine";

type Definition = NodeOf<"footnoteDefinition">;

/** Numbers footnotes in the order of their first references, and links each to its references and back. */
export function linkFootnotes(nodes: readonly Node[], page: Page): void {
  const references: NodeOf<"footnoteReference">[] = [];
  const definitions: Definition[] = [];
  for (const node of nodes) {
    if (node.type === "footnoteReference" && node.anchor === undefined) references.push(node);
    if (node.type === "footnoteDefinition" && node.backlinks === undefined) definitions.push(node);
  }
  // Each included file has names of its own, but may use those of the others.
  const keysOf = ({ identifier, position }: Definition | NodeOf<"footnoteReference">): string[] => [
    `${position?.file}\0${identifier}`,
    identifier,
  ];
  const byKey = new Map(
    definitions
      .toReversed()
      .flatMap((definition) => keysOf(definition).map((key) => [key, definition] as const)),
  );

  // A reader may have numbered the footnotes of its own syntax.
  const taken = new Set(nodes.map((node) => node.type === "footnoteDefinition" && node.marker));
  let count = 0;
  const nextMarker = (): string => {
    do count++;
    while (taken.has(String(count)));
    return String(count);
  };
  const mark = (definition: Definition): string[] => {
    definition.id ??= page.uniqueId("footnote");
    definition.marker ??= nextMarker();
    definition.backlinks ??= [];
    return definition.backlinks;
  };
  for (const reference of references) {
    const [definition] = keysOf(reference).flatMap((key) => byKey.get(key) ?? []);
    if (!definition) continue;
    reference.id ??= page.uniqueId("footnote-reference");
    mark(definition).push(reference.id);
    Object.assign(reference, { marker: definition.marker, anchor: definition.id });
  }
  for (const definition of definitions) {
    if (definition.marker === undefined) {
      page.warn(`Nothing refers to the footnote "${definition.label ?? definition.identifier}".`, {
        rule: "unused-footnote",
        at: definition,
      });
    }
    mark(definition);
  }
}

/** A reference that was copied to another page links to the footnote where it stands. */
export function resolveFootnoteReference(
  node: NodeOf<"footnoteReference">,
  site: Resolving,
): Inline | undefined {
  const name = node.label ?? node.identifier;
  if (node.anchor === undefined) {
    site.warn(`There is no footnote "${name}".`, { rule: "broken-reference" });
    return n.text(`[${name}]`);
  }
  const page = site.origin(node);
  return page === site.pageName
    ? undefined
    : n.span({ kind: "superscript" }, n.xref({ page, id: node.anchor }, node.marker));
}
