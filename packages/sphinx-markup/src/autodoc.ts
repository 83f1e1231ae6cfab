import { n, type Place } from "@shedu/doctree";
import { collection, type Directive, directive, option, type Schema, type Site } from "@shedu/engine";

const uses = collection<Place | undefined>("shedu/autodoc-uses");

const anyOptions: Schema<object> = {
  "~standard": { version: 1, vendor: "shedu", validate: () => ({ value: {} }) },
};

const NAMES = [
  "attribute",
  "class",
  "data",
  "decorator",
  "exception",
  "function",
  "method",
  "module",
  "property",
  "summary",
];

/** Without a plugin that reads the source, these show the name and whatever the author wrote. */
const standIn = (name: string): Directive =>
  directive({
    description: "Without `shedu/autodoc` or `shedu/apidoc`, this shows only the name and the body.",
    argument: option.string("The object.").default(""),
    options: anyOptions,
    body: "raw",
    read({ argument, body }, page) {
      page.collect(uses, page.place);
      if (name === "summary")
        return n.list(
          {},
          `${argument}\n${body.text}`
            .split("\n")
            .flatMap((line) => (line.trim() ? n.paragraph(n.role("py:obj", line.trim())) : [])),
        );
      return n.directive(`py:${name}`, { argument, options: { "no-index": true }, body });
    },
  });

export const autodocDirectives: Record<string, Directive> = Object.fromEntries(
  NAMES.map((name) => [`auto${name}`, standIn(name)]),
);

export function checkAutodoc(site: Site): void {
  const all = site.all(uses);
  if (all.length === 0) return;
  const pages = new Set(all.map(({ page }) => page)).size;
  const where = `${all.length} directive${all.length === 1 ? "" : "s"} on ${pages} page${pages === 1 ? "" : "s"}`;
  site.warn(
    `No plugin reads the source, so ${where} show no docstrings. This is the first. Add autodoc() from "shedu/autodoc" to "plugins" for Python, or apidoc() from "shedu/apidoc" for TypeScript.`,
    {
      rule: "autodoc",
      at: all[0]?.value,
    },
  );
}
