import { n } from "@shedu/doctree";
import type { GeneratedPage, Site } from "@shedu/engine";
import { alphabeticalOrder, freeLabels } from "@shedu/standard";
import { pythonModules } from "./python.js";

/** The index of Python modules, if any is described. */
export function moduleIndex(site: Site): GeneratedPage[] {
  const modules = site.all(pythonModules);
  if (modules.length === 0) return [];
  const compare = alphabeticalOrder(site.settings.language);
  modules.sort((left, right) => compare(left.value.name, right.value.name));
  const rows = modules.map(({ page, value: { name, id, synopsis = "", platform, deprecated } }) => [
    n.paragraph([
      n.xref({ page, id }, n.inlineCode(name)),
      ...(platform ? [" ", n.emphasis(`(${platform})`)] : []),
    ]),
    n.paragraph([
      ...(deprecated ? [n.strong(`${site.translate("Deprecated")}: `)] : []),
      synopsis.replace(/\s+/g, " "),
    ]),
  ]);
  const heading = n.heading(
    { depth: 1, labels: freeLabels(site, ["modindex", "py-modindex"]) },
    site.translate("Python Module Index"),
  );
  return [{ name: "py-modindex", frontMatter: { search: false }, children: [heading, n.grid({}, rows)] }];
}
