import { type Node, n } from "@shedu/doctree";
import type { Page } from "@shedu/engine";
import { parseIndexLine } from "@shedu/standard";
import { collectObject, definitionOf } from "../objects.js";
import type { Element, Made } from "../python/protocol.js";
import { elementsIn, listOf } from "./elements.js";

type Mark = Pick<Node, "labels" | "defines" | "indexed">;

/** Sphinx keeps labels, objects and index entries in tables, by id. Shedu keeps them on the node that has the id. */
export class Marks {
  readonly #byId = new Map<string, Mark>();
  readonly #page: Page;

  constructor({ nodes, objects }: Made, page: Page) {
    this.#page = page;
    for (const object of objects) {
      if (object.type === "label") this.#add(object.id, "labels", [object.name]);
      else this.#add(object.id, "defines", [definitionOf(object)]);
      collectObject(object, page);
    }
    for (const element of elementsIn(nodes)) {
      const entries = element.tag === "index" ? listOf<string[]>(element, "entries") : [];
      for (const [type, text, id = "", main] of entries)
        this.#add(id, "indexed", parseIndexLine(`${main ? "!" : ""}${type}: ${text}`));
    }
  }

  /** Gives the first of an element's nodes its classes and first id. Each further id becomes a target. */
  put(nodes: Node[], { attributes: { ids = [], labels = [], classes = [] } }: Element): Node[] {
    if (labels.length > 0) this.#add(ids[0] ?? "", "labels", labels);
    const marks = (ids.length > 0 || labels.length === 0 ? ids : [""]).map((id) => this.#take(id));
    const [first] = nodes;
    if (!first || /^(text|role|directive|raw|target)$/.test(first.type))
      return [...marks.map(n.target), ...nodes];
    if (classes.length > 0) first.classes = [...new Set([...(first.classes ?? []), ...classes])];
    if (first.id === undefined && !first.labels && !first.defines) Object.assign(first, marks.shift());
    // Signatures must come first in their description, so their other anchors go inside them.
    if (first.type !== "signature") return [...marks.map(n.target), ...nodes];
    first.children.unshift(...marks.map(n.target));
    return nodes;
  }

  /** For an element that is written as HTML: the targets that references need, and how to take their ids out of it. */
  apart(element: Element): { targets: Node[]; without(html: string): string } {
    const { ids = [], labels = [] } = element.attributes;
    const needed = ids.filter((id, index) => this.#byId.has(id) || (index === 0 && labels.length > 0));
    return {
      targets: this.put([], { ...element, attributes: { ids: needed, labels } }),
      without: (html) => needed.reduce((rest, id) => rest.replace(` id="${id}"`, ""), html),
    };
  }

  leftOver(): Node[] {
    return [...this.#byId.keys()].map((id) => n.target(this.#take(id)));
  }

  #add<Key extends keyof Mark>(id: string, key: Key, values: NonNullable<Mark[Key]>): void {
    const mark = this.#byId.get(id);
    this.#byId.set(id, { ...mark, [key]: [...new Set([...(mark?.[key] ?? []), ...values])] });
  }

  #take(id: string): Mark & { id?: string } {
    const mark = this.#byId.get(id);
    this.#byId.delete(id);
    return { ...mark, ...(id && { id: this.#page.claimId(id) }) };
  }
}
