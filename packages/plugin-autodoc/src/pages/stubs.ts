// The pages that `autosummary` lists. They are laid out as Sphinx's default templates are, so their anchors carry over.
import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import type { GeneratedPage, Site } from "@shedu/engine";
import type { Outline } from "../describe/listings.js";
import { type Stub, stubs } from "../directives/summary.js";
import type { Kind } from "../entry.js";
import type { Questions } from "../questions.js";

const TABLES: Record<"module" | "class", Array<[title: string, kinds: Kind[]]>> = {
  module: [
    ["Module Attributes", ["data", "type", "attribute"]],
    ["Functions", ["function"]],
    ["Classes", ["class"]],
    ["Exceptions", ["exception"]],
  ],
  class: [
    ["Methods", ["method"]],
    ["Attributes", ["attribute", "property"]],
  ],
};

const table = (title: string, names: string[], site: Site, options = {}): Block[] =>
  names.length > 0
    ? [n.rubric(site.translate(title)), n.directive("autosummary", { options, body: names.join("\n") })]
    : [];

function blocksOf(
  { kind, module, path, members, submodules }: Outline,
  { name, isRecursive, isWhole }: Stub,
  site: Site,
): Block[] {
  const tables = (kind === "module" || kind === "class" ? TABLES[kind] : []).flatMap(([title, kinds]) =>
    table(
      title,
      members.flatMap((member) => (kinds.includes(member.kind) ? `~${name}.${member.name}` : [])),
      site,
    ),
  );
  const options = isWhole ? { members: true, "show-inheritance": true } : {};
  if (kind === "module") {
    const below = isRecursive ? table("Modules", submodules, site, { toctree: "" }) : [];
    return [n.directive("automodule", { argument: name, options, body: [...tables, ...below] })];
  }
  const hasConstructor = !isWhole && members.some((member) => member.name === "__init__");
  const body = [...(hasConstructor ? [n.directive("automethod", { argument: "__init__" })] : []), ...tables];
  return [
    n.directive("py:currentmodule", { argument: module }),
    n.directive(kind === "type" ? "autodata" : `auto${kind}`, {
      argument: `${module}::${path}`,
      options,
      body,
    }),
  ];
}

export async function stubPages(questions: Questions, site: Site): Promise<GeneratedPage[]> {
  const pages = new Map<string, GeneratedPage>();
  const queue = site.all(stubs).map(({ value }) => value);
  for (const stub of queue) {
    const name = posix.join(stub.folder, stub.name);
    const outline =
      pages.has(name) || (site.page(name) && !stub.isRecursive)
        ? undefined
        : (await questions.askQuietly("outline", [stub.name], site)).value;
    if (!outline) continue;
    pages.set(name, {
      name,
      children: [n.heading({ depth: 1 }, stub.name), ...blocksOf(outline, stub, site)],
    });
    if (stub.isRecursive)
      queue.push(...outline.submodules.map((submodule) => ({ ...stub, name: submodule })));
  }
  return [...pages.values()];
}
