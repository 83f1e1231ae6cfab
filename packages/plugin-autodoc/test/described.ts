import { type Node, textOf, walk } from "shedu";
import { autodoc } from "shedu/autodoc";
import { buildSite } from "shedu/testing";

/** Takes off the indentation that a template literal has in a test. */
export function dedent(text: string) {
  const margin = /\n( *)\S/.exec(text)?.[1].length ?? 0;
  return text.startsWith("\n") ? text.slice(1).replace(new RegExp(`^ {0,${margin}}`, "gm"), "") : text;
}

/** Builds a page beside some modules, which are given by their paths in `src`. */
export async function described(page: string, modules: Record<string, string>, options = {}, config = {}) {
  const sources = Object.entries(modules).map(([path, text]) => [`../src/${path}`, dedent(text)]);
  const site = await buildSite(
    { "index.rst": dedent(page), ...Object.fromEntries(sources) },
    { exec: false, plugins: [autodoc(options)], ...config },
  );
  const all = (type: Node["type"], name = "index") => {
    const found: Node[] = [];
    walk(site.tree(name), (node) => void (node.type === type && found.push(node)));
    return found;
  };
  return {
    ...site,
    all,
    signatures: (name?: string) => all("signature", name).map(textOf),
    ids: (name?: string) => all("signature", name).flatMap(({ id }) => id ?? []),
    paragraphs: (name?: string) => all("paragraph", name).map(textOf),
    links: (name?: string) =>
      all("xref", name).map((link) => `${textOf(link)} → ${link.anchor ?? link.page}`),
  };
}

export const whole = (module: string, ...options: string[]) =>
  [
    `.. automodule:: ${module}`,
    ...["members", "member-order: bysource", ...options].map(
      (one) => `   :${one}${one.includes(":") ? "" : ":"}`,
    ),
  ].join("\n");
