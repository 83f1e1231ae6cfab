import { posix } from "node:path";
import { n } from "@shedu/doctree";
import { type Collection, collection, type Directive, directive, option } from "@shedu/engine";
import { entryName } from "../entry.js";
import type { Questions } from "../questions.js";
import { type Row, summaryTable } from "../render/summary.js";
import { candidatesOf } from "./candidates.js";
import { isPython } from "./objects.js";

/** A page that a summary asks for. */
export interface Stub {
  name: string;
  folder: string;
  isRecursive: boolean;
  /** It describes the members too, and does not only list them. */
  isWhole: boolean;
}

export const stubs: Collection<Stub> = collection("shedu/python-stubs");

const namesIn = (text: string): Array<{ typed: string; row: number }> =>
  text.split("\n").flatMap((line, row) => {
    const typed = /^\s*(~?[\p{L}_]\S*)/u.exec(line)?.[1];
    return typed ? { typed, row } : [];
  });

export const summaryDirective = (questions: Questions): Directive =>
  directive({
    description:
      "A table of the Python objects named in its body, one to a line, each with its first sentence.",
    options: {
      toctree: option.custom(
        "a folder",
        (text) => text.trim(),
        "Gives each a page in this folder, and lists those in the navigation.",
      ),
      recursive: option.flag("Gives pages to the modules of each package too."),
      caption: option.string("A heading for those pages in the navigation."),
      template: option.string("Sphinx's templates are not read. With one, a page describes every member."),
      signatures: option.choice(["long", "short", "none"], "How much of a signature shows.").default("long"),
      nosignatures: option.flag("The same as `signatures=none`."),
    },
    body: "raw",
    accepts: ({ body }, page) =>
      isPython(namesIn(body?.text ?? "")[0]?.typed ?? "", undefined, questions, page),
    async read({ options, body }, page) {
      const rows: Row[] = [];
      for (const { typed, row } of namesIn(body.text)) {
        const { value: entry, problems } = await questions.askQuietly(
          "entry",
          { candidates: candidatesOf(typed, undefined, page), selection: {} },
          page,
        );
        for (const { message, rule, at } of problems)
          page.warn(message, { rule, at: at ?? { ...body.place, line: body.place.line + row } });
        rows.push({ shown: typed.replace(/^~(.*\.)?/, ""), entry });
      }
      const table = await summaryTable(
        rows,
        options.nosignatures ? "none" : options.signatures,
        questions.settings,
        page,
      );
      const { toctree, caption, recursive, template } = options;
      if (toctree === undefined) return table;

      if (template)
        page.warn(
          `The template "${template}" is not read. Each page describes its object with all its members.`,
          { rule: "autosummary-template" },
        );
      const folder = posix.join(toctree.startsWith("/") ? "." : posix.dirname(page.name), toctree);
      const names = rows.flatMap(({ entry }) => (entry ? entryName(entry) : []));
      for (const name of names)
        page.collect(stubs, { name, folder, isRecursive: recursive, isWhole: Boolean(template) });
      const lines = names.map((name) => `/${posix.join(folder, name)}`);
      return [
        ...table,
        n.directive("toctree", { options: { hidden: true, caption }, body: lines.join("\n") }),
      ];
    },
  });
