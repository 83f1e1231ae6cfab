import { type BaseNode, definePlugin, extendHtml, type Inline, markup, n, role } from "shedu";

interface Badge extends BaseNode {
  type: "badge";
  children: Inline[];
}

declare module "shedu" {
  interface InlineNodes {
    badge: Badge;
  }
}

export const badge = definePlugin({
  name: "badge",
  roles: { badge: role({ markup: true, read: ({ content }) => ({ type: "badge", children: content }) }) },
  nodes: { badge: { lower: ({ children }) => n.strong(["[", ...children, "]"]) } },
  hooks: [
    extendHtml({
      nodes: { badge: ({ children }, html) => markup`<span class="badge">${html.render(children)}</span>` },
      styles: [new URL("badge.css", import.meta.url)],
    }),
  ],
});
