import { posix } from "node:path";
import type { Snippet } from "@shedu/doctree";
import type { Context } from "@shedu/engine";
import { domainOf, type GettextOptions } from "../options.js";
import { type Catalog, keyOf, readCatalog } from "./read-catalog.js";

type Catalogs = Array<[file: string, catalog: Catalog]>;

const opened = (): Map<string, Catalogs> => new Map();

/** gettext's own spelling of the tag, then the tag, then its language alone. */
const localesOf = (tag: string): string[] => [
  ...new Set([tag.replaceAll("-", "_"), tag, tag.replace(/-.*/, "")]),
];

function open(page: string, options: GettextOptions, context: Context): Catalogs {
  const files = localesOf(context.settings.language).flatMap((locale) =>
    (options.folders ?? ["locales"]).map((folder) =>
      posix.join(folder, locale, "LC_MESSAGES", `${domainOf(page, options)}.po`),
    ),
  );
  return files
    .filter((file) => context.exists(file))
    .map((file) => {
      const catalog = context.load([file], () => readCatalog(context.readText(file), options.fuzzy === true));
      for (const line of catalog.faults)
        context.warn(
          "This line of the catalog cannot be read, so its message is not translated. Is a quotation mark missing, or a backslash before one?",
          {
            rule: "bad-catalog",
            at: { file, line, column: 1 },
          },
        );
      return [file, catalog];
    });
}

/** The translation of one of a page's messages, with its place in its catalog. */
export function lookUp(
  message: string,
  page: string,
  options: GettextOptions,
  context: Context,
): Snippet | undefined {
  const known = context.state(opened);
  const catalogs = known.get(page) ?? open(page, options, context);
  known.set(page, catalogs);
  for (const [file, { translations }] of catalogs) {
    const { text, line } = translations.get(keyOf(message)) ?? {};
    // The mark tells Sphinx not to check the translation.
    if (text && line)
      return { text: text.replace(/(?<!\s)\s*#\s*noqa\s*$/, ""), place: { file, line, column: 1 } };
  }
  return undefined;
}
