import type { Inline, Node, NodeOf, OptionText } from "@shedu/doctree";

export type Call = NodeOf<"directive" | "role">;

/** A directive or role as remark-directive gives it. */
export interface MdastDirective extends Pick<Node, "position"> {
  type: "containerDirective" | "leafDirective" | "textDirective";
  name: string;
  attributes?: Record<string, string | null | undefined> | null;
  children: Node[];
  /** `typed` keeps what mdast has no room for. It is in `data` so that it survives a plugin's copy. */
  data?: { typed?: Call };
}

export function attributesOf(options: readonly OptionText[]): Record<string, string> {
  return Object.fromEntries(options.map(({ name, value }) => [name === "name" ? "id" : name, value]));
}

/** Gives directives and roles the form that remark plugins expect. */
export function toMdast(parent: { children: Array<Node | MdastDirective> }): void {
  for (const [index, child] of parent.children.entries()) {
    const node = child.type === "directive" || child.type === "role" ? directiveOf(child) : child;
    parent.children[index] = node;
    if ("children" in node) toMdast(node);
  }
}

function directiveOf(call: Call): MdastDirective {
  const { name, position, options, children } = call;
  const shared = {
    name,
    attributes: attributesOf(options),
    position,
    data: { typed: { ...call, children: [] } },
  };
  if (call.type === "role") return { type: "textDirective", ...shared, children };

  const { argument, argumentContent } = call;
  const label: Inline[] =
    argumentContent ?? (argument ? [{ type: "text", value: argument.text, position }] : []);
  if (/^::(?!:)/.test(call.source)) return { type: "leafDirective", ...shared, children: label };
  const paragraph = { type: "paragraph", data: { directiveLabel: true }, children: label, position } as Node;
  return { type: "containerDirective", ...shared, children: argument ? [paragraph, ...children] : children };
}
