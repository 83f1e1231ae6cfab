// Pages of highlighted source, at the addresses that Sphinx's `viewcode` gives them.
import { type Block, n } from "@shedu/doctree";
import { type Directive, directive, type GeneratedPage, option, type Site } from "@shedu/engine";
import type { Questions } from "../questions.js";
import { describedSources, hasSourcePages, sourcePage } from "../render/source-links.js";

const frontMatter = { hidden: true, search: false };

const modulesOf = (site: Site): string[] =>
  [...new Set(site.all(describedSources).map(({ value }) => value.module))].sort();

export function sourcePages(site: Site): GeneratedPage[] {
  const modules = modulesOf(site);
  if (modules.length === 0) return [];
  const page = (name: string, title: string, module?: string): GeneratedPage => ({
    name,
    frontMatter,
    children: [n.heading({ depth: 1 }, title), n.directive("autodoc-source", { argument: module })],
  });
  return [
    ...(modules.includes("index")
      ? []
      : [page("_modules/index", site.translate("All modules for which code is available"))]),
    ...modules.map((module) =>
      page(sourcePage(module), site.translate("Source code for %s").replace("%s", module), module),
    ),
  ];
}

export const sourceDirective = (questions: Questions): Directive =>
  directive({
    description: "The source of a Python module, with links to the descriptions of what it defines.",
    argument: option.string("The module. Without it, the modules are listed."),
    async read(_, page) {
      if (page.file === undefined && !hasSourcePages(await page.builder())) page.omit();
    },
    async resolve({ argument: module }, site) {
      if (!module)
        return n.list(
          {},
          modulesOf(site).map((name) => n.paragraph(n.xref({ page: sourcePage(name) }, name))),
        );
      const facts = site
        .find(describedSources, module)
        .toSorted((left, right) => Number(!left.value.id) - Number(!right.value.id));
      const described = facts.filter(
        ({ value }, index) => facts.findIndex((other) => other.value.path === value.path) === index,
      );
      const { value: source } = await questions.askQuietly(
        "source",
        { module, paths: described.map(({ value }) => value.path) },
        site,
      );
      const lines = source?.text.trimEnd().split("\n") ?? [];
      const starts = described
        .map((fact, index) => ({ ...fact, line: source?.lines[index] ?? 1 }))
        .sort((left, right) => left.line - right.line);
      const code = (from: number, to: number | undefined): Block[] =>
        from < (to ?? Infinity)
          ? [n.code({ lang: "python", firstLine: from }, lines.slice(from - 1, to && to - 1).join("\n"))]
          : [];
      const parts = starts.map(({ page, value: { path, id }, line }, index) => {
        const link = { ...n.xref({ page, id }, site.translate("docs")), title: path };
        return n.container({ id: path }, [n.paragraph(link), ...code(line, starts[index + 1]?.line)]);
      });
      return n.container({ classes: ["python-source"] }, [...code(1, starts[0]?.line), ...parts]);
    },
  });
