import { type Node, placeOf, type Root, standardTypes, textOf, walk } from "@shedu/doctree";
import type { Awaitable } from "../api/hooks.js";
import { InputError } from "../api/input-error.js";
import type { Directive, Role } from "../api/markup.js";
import type { Builder } from "../api/plugin.js";
import { limits } from "../limits.js";
import { inputOf } from "../read/deferred.js";
import { expand } from "../read/expand.js";
import { PageIds } from "../read/page-ids.js";
import type { Registry } from "../registry.js";
import { adopt, asBlocks, asTyped, rewrite } from "../steps/rewrite.js";
import type { ResolveContext } from "./resolve-context.js";

const STANDARD: ReadonlySet<string> = new Set(standardTypes);

/** What a replaced node passes on, so that links to it still land. */
function inherit(replacement: Node[], { id, classes, position }: Node): Node[] {
  const [first] = replacement;
  if (first && classes) first.classes = [...new Set([...(first.classes ?? []), ...classes])];
  if (id === undefined || replacement.some((node) => node.id === id)) return replacement;
  if (!first || first.id !== undefined || first.type === "text")
    return [{ type: "target", id, position }, ...replacement];
  first.id = id;
  return replacement;
}

/** What is left of a node that nothing could handle. */
function remains(node: Node): Node[] {
  if (node.type === "deferred" || node.type === "directive" || node.type === "role") {
    return [asTyped(node.type === "deferred" ? node.kind : node.type, node)];
  }
  if ("children" in node) return node.children;
  return [{ type: "text", value: textOf(node), position: node.position }];
}

/** Takes one tree from placeholders to standard nodes. */
class Resolver {
  readonly #site: ResolveContext;
  readonly #builder: Builder;
  readonly #handlers: Registry["nodes"];
  /** Nodes that their `resolve` handler has seen. */
  readonly #settled = new WeakSet<Node>();
  /** Nodes that were copied from facts. */
  readonly copies = new WeakSet<Node>();

  constructor(site: ResolveContext, builder: Builder) {
    this.#site = site;
    this.#builder = builder;
    this.#handlers = site.step.world.registry.nodes;
  }

  /** `open` holds the nodes whose replacements these are. */
  resolve(nodes: Node[], lowering: boolean, open: readonly Node[] = []): Awaitable<Node[]> {
    const wants = (node: Node): boolean => this.#isPending(node) || (lowering && this.#isForeign(node));
    return rewrite(nodes, wants, async (node) =>
      this.resolve(await this.#replace(node, open), lowering, [...open, node]),
    );
  }

  #isPending(node: Node): boolean {
    const { type } = node;
    return (
      type === "deferred" ||
      type === "directive" ||
      type === "role" ||
      (this.#handlers.get(type)?.value.resolve !== undefined && !this.#settled.has(node))
    );
  }

  #isForeign({ type }: Node): boolean {
    return !STANDARD.has(type) && !this.#builder.handles?.(type, this.#site);
  }

  async #replace(node: Node, open: readonly Node[]): Promise<Node[]> {
    const { registry } = this.#site.step.world;
    const deferred = node.type === "deferred" ? node : undefined;
    const spec = deferred && registry[deferred.kind](deferred.name, deferred.layer);
    const handlers = this.#handlers.get(node.type);
    const site = this.#site.within({
      plugin: (spec ?? handlers)?.plugin ?? "shedu",
      place: placeOf(node) ?? this.#site.place,
      running: spec?.running,
    });
    const isPending = this.#isPending(node);
    this.#settled.add(node);

    const what = deferred ? `the ${deferred.kind} "${deferred.name}"` : `its handler of "${node.type}" nodes`;
    const replaced = await site.attempt(what, async () => {
      refuseEndlessness(node, this.copies.has(node), open);
      if (deferred) {
        const input = await inputOf(deferred, (spec?.value ?? {}) as Directive & Role);
        const nodes = site.own(this.#adopt(await spec?.value.resolve?.(input as never, site), node));
        return deferred.kind === "directive" ? asBlocks(nodes) : nodes;
      }
      if (node.type === "directive" || node.type === "role")
        return site.readLate(node.type === "role" ? "inline" : "block", (page) => expand<Node>([node], page));
      if (isPending) return this.#adopt((await handlers?.value.resolve?.(node, site)) ?? node, node);
      if (handlers?.value.lower) return this.#adopt(await handlers.value.lower(node, site), node);
      const cause = `The ${site.builder.name} builder has no handler for "${node.type}" nodes, and no plugin lowers them.`;
      throw new InputError(cause, { rule: "unhandled-node" });
    });
    if (!replaced && isPending && STANDARD.has(node.type)) return [node];
    const nodes = replaced?.value ?? remains(node);
    // A handler's own changed copy of the node is not given back to it. A nested node of the type still is.
    for (const made of nodes)
      if (made.type === node.type && made.position === node.position) this.#settled.add(made);
    return nodes.includes(node) ? nodes : inherit(nodes, node);
  }

  #adopt(returned: unknown, node: Node): Node[] {
    return returned === node ? [node] : adopt(returned, node.position, (copy) => this.copies.add(copy));
  }
}

/** A list of copied content that is itself part of that content would never end. */
function refuseEndlessness(node: Node, isCopy: boolean, open: readonly Node[]): void {
  const isSame = (other: Node): boolean =>
    node.type === "deferred" && other.type === "deferred" && other.name === node.name;
  if (isCopy && open.some(isSame))
    throw new InputError("This is part of the content that it lists.", { rule: "endless-content" });
  if (open.length > limits.treeDepth)
    throw new InputError(`Resolving this "${node.type}" node does not end.`, { rule: "limit" });
}

/** The page's own nodes keep their ids, and copies from other places give way. */
function makeIdsUnique(tree: Root, copies: WeakSet<Node>): void {
  const holders: Node[] = [];
  walk(tree, (node) => {
    if (node.id !== undefined) holders.push(node);
  });
  const ids = new PageIds();
  for (const isCopy of [false, true]) {
    for (const node of holders)
      if (node.id !== undefined && copies.has(node) === isCopy) node.id = ids.claim(node.id);
  }
}

/** The resolve phase of one tree, in place: placeholders, then plugins' `resolve` hooks, then lowering. */
export async function resolveTree(
  tree: Root,
  site: ResolveContext,
  builder: Builder,
  only?: "placeholders",
): Promise<Root> {
  const resolver = new Resolver(site, builder);
  const transformers = only ? [] : site.step.world.registry.plugins.filter((plugin) => plugin.resolve);
  if (transformers.length > 0) await resolver.resolve(tree.children, false);
  for (const plugin of transformers) {
    const context = site.within({ plugin: plugin.name, place: site.place });
    await context.attempt('its "resolve" hook', () => plugin.resolve?.(tree, context));
  }
  await resolver.resolve(tree.children, true);
  makeIdsUnique(tree, resolver.copies);
  return tree;
}
