// The `pages` option: a page for each public module of a package.
import { type Block, n } from "@shedu/doctree";
import type { GeneratedPage, Site } from "@shedu/engine";
import type { ModulePage } from "../describe/listings.js";
import type { Kind } from "../entry.js";
import type { Questions } from "../questions.js";

const GROUPS: Array<[title: string, kinds: Kind[]]> = [
  ["Classes", ["class"]],
  ["Functions", ["function"]],
  ["Exceptions", ["exception"]],
  ["Types and constants", ["type", "data", "attribute"]],
];

const summary = (names: string[]): Block =>
  n.directive("autosummary", { options: { nosignatures: true }, body: names.join("\n") });

function moduleList(modules: string[], folder: string): Block[] {
  const body = modules.map((module) => `/${folder}/${module}`).join("\n");
  return [summary(modules), n.directive("toctree", { options: { hidden: true }, body })];
}

function modulePage(
  { module, members, submodules }: ModulePage,
  folder: string,
  { settings }: Questions,
  site: Site,
): GeneratedPage {
  const heading = (title: string): Block => n.heading({ depth: 2 }, site.translate(title));
  const usual = {
    members: true,
    "undoc-members": true,
    "show-inheritance": true,
    "member-order": settings.memberOrder ?? "bysource",
  };
  const options = { ...usual, ...settings.defaults };
  const sections = GROUPS.flatMap(([title, kinds]) => {
    const group = members.filter(({ kind }) => kinds.includes(kind));
    const described = group
      .filter(({ name, home }) => home === `${module}.${name}`)
      .map(({ name, kind }) =>
        n.directive(/^(class|function|exception)$/.test(kind) ? `auto${kind}` : "autodata", {
          argument: `${module}::${name}`,
          options,
        }),
      );
    const needsTable = group.length > described.length || described.length > 2;
    const names = group.map(({ home }) => `~${home}`);
    return group.length > 0 ? [heading(title), ...(needsTable ? [summary(names)] : []), ...described] : [];
  });
  const children = [
    n.heading({ depth: 1 }, module),
    n.directive("automodule", {
      argument: module,
      options: { "no-members": true, "no-special-members": true, "no-private-members": true },
    }),
    ...(submodules.length > 0 ? [heading("Modules"), ...moduleList(submodules, folder)] : []),
    ...sections,
  ];
  return { name: `${folder}/${module}`, children };
}

export async function packagePages(
  folder: string,
  questions: Questions,
  site: Site,
): Promise<GeneratedPage[]> {
  const modules = (await questions.ask("pages", undefined, site)) ?? [];
  if (modules.length === 0)
    site.warn(
      'There is no Python package to make pages of. Name it under "packages", and its folder under "paths".',
      { rule: "unknown-object" },
    );
  const below = new Set(modules.flatMap(({ submodules }) => submodules));
  const tops = modules.flatMap(({ module }) => (below.has(module) ? [] : module));
  return [
    {
      name: `${folder}/index`,
      children: [n.heading({ depth: 1 }, site.translate("API reference")), ...moduleList(tops, folder)],
    },
    ...modules.map((module) => modulePage(module, folder, questions, site)),
  ];
}
