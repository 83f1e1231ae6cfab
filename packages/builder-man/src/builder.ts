import type { Node } from "@shedu/doctree";
import { type Builder, defineBuilder, didYouMean, InputError, type SiteOutput } from "@shedu/engine";
import { type Chapter, chaptersOf, dateOf, fileStem, type PreparedPage, simplify } from "@shedu/writing";
import { sequence } from "./blocks.js";
import type { Settings } from "./index.js";
import { escaped, quoted, textLines } from "./roff.js";

type Manual = NonNullable<Settings["pages"]>[number];

/** A manual page has the first page's sections as its own, so that page's title is left out. */
function bodyOf([first, ...below]: [Chapter, ...Chapter[]], isHome: boolean): string[] {
  const top = first.above.length + 1;
  const title = first.tree.children.find((node) => first.levels.has(node));
  const levels = new Map<Node, number>([
    ...[...first.levels].map(([node, level]) => [node, Math.max(1, level - top)] as const),
    ...below.flatMap(({ levels }) =>
      [...levels].map(([node, level]) => [node, isHome ? level : level - top] as const),
    ),
  ]);
  const nodes = [first, ...below].flatMap(({ tree }) => tree.children).filter((node) => node !== title);
  const lines = sequence(nodes, { levels, depth: 0 }, "after a heading");
  return lines.length === 0 || lines[0]?.startsWith(".SH") ? lines : [".SH DESCRIPTION", ...lines];
}

function writeManual(manual: Manual, chapters: Chapter[], settings: Settings, output: SiteOutput): void {
  const { page, name, section = "1", authors = [] } = manual;
  const first = chapters.find((chapter) => chapter.name === page);
  if (!first) {
    const advice = didYouMean(
      page,
      chapters.map((chapter) => chapter.name),
    );
    throw new InputError(
      `The manual page "${name}" starts with "${page}", but there is no such page.${advice}`,
      { rule: "bad-config" },
    );
  }
  const isHome = page === output.settings.root;
  const below = chapters.filter((chapter) =>
    isHome
      ? chapter !== first &&
        (chapter.above.length > 0 ||
          output.page(chapter.name)?.file !== undefined ||
          !output.page(chapter.name))
      : chapter.above.includes(page),
  );
  const body = bodyOf([first, ...below], isHome);
  const { title } = output.settings;
  const date = dateOf(settings.date, output).toISOString().slice(0, 10);
  const source = [title, settings.version ?? []].flat().join(" ");
  const lines = [
    ...(body.includes(".TS") ? [`'\\" t`] : []),
    `.TH ${quoted(name.toUpperCase())} ${section} ${date} ${quoted(source)} ${quoted(title)}`,
    ".nh",
    ".ad l",
    ".SH NAME",
    ...textLines(`${escaped(name)} \\- ${escaped(manual.description || first.title)}`),
    ...body,
    ...(authors.length > 0
      ? [`.SH ${authors.length > 1 ? "AUTHORS" : "AUTHOR"}`, ...textLines(escaped(authors.join(", ")))]
      : []),
  ];
  output.write(`${name}.${section}`, `${lines.join("\n")}\n`);
}

export const createBuilder = (settings: Settings): Builder =>
  defineBuilder<PreparedPage>({
    tags: ["manpage"],
    writePage: async (tree, output) => ({ tree: await simplify(tree, output, output.pageName) }),
    writeSite(output) {
      const { root, title } = output.settings;
      const chapters = chaptersOf(output);
      for (const manual of settings.pages ?? [{ page: root, name: fileStem(title) }])
        writeManual(manual, chapters, settings, output);
    },
  });
