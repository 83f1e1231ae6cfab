import type { ElementContent } from "hast";
import { escapeHtml, verbatim } from "../markup.js";
import { element } from "./state.js";

export interface Identity {
  id: string | undefined;
  classes: readonly string[] | undefined;
}

/** The tag that some markup opens with, unless it is one that shows nothing. */
const OPENING_TAG =
  /^(\s*<(?!(?:link|meta|script|style|template)[\s/>])[a-z][^\s/>]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>/i;
const ATTRIBUTE = /([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

/** Puts a node's id and classes on the element that was made of it, or else the id on an anchor before its content. */
export function identified(
  made: ElementContent | ElementContent[],
  { id, classes }: Identity,
): ElementContent[] {
  if (Array.isArray(made) || made.type !== "element")
    return id ? [element("span", { id }), ...[made].flat()] : [made].flat();
  const { properties } = made;
  if (id) properties.id = id;
  if (classes?.length) properties.className = [properties.className ?? [], classes].flat().map(String);
  return [made];
}

/** Likewise for what a plugin wrote, which may be markup. An anchor beside it would be one more child of a grid. */
export function identifiedMarkup(nodes: ElementContent[], identity: Identity): ElementContent[] {
  const { id, classes = [] } = identity;
  const [first, ...rest] = nodes;
  if (!first || (!id && classes.length === 0)) return identified(nodes, identity);
  // A copy, since the plugin may return the element again.
  if (first.type === "element" && first.tagName !== "template")
    return [...identified({ ...first, properties: { ...first.properties } }, identity), ...rest];
  const [tag, start, typed = ""] = (first.type === "raw" && OPENING_TAG.exec(first.value)) || [];
  if (!tag || first.type !== "raw") return identified(nodes, identity);

  const own = new Map<string, string>();
  const others = typed.replace(ATTRIBUTE, (attribute, name: string, ...values: Array<string | undefined>) => {
    own.set(name.toLowerCase(), values[0] ?? values[1] ?? values[2] ?? "");
    return classes.length > 0 && /^class$/i.test(name) ? "" : attribute;
  });
  const names = new Set([...(own.get("class")?.match(/\S+/g) ?? []), ...classes.map(escapeHtml)]);
  const added = [
    id && !own.has("id") ? ` id="${escapeHtml(id)}"` : "",
    classes.length > 0 ? ` class="${[...names].join(" ")}"` : "",
  ];
  const written = [verbatim(`${start}${added.join("")}${others}>${first.value.slice(tag.length)}`), ...rest];
  const hasOtherId = id && own.has("id") && own.get("id") !== escapeHtml(id);
  return hasOtherId ? identified(written, identity) : written;
}
