import { type NodeOf, n, type Place, walk } from "@shedu/doctree";
import { type Directive, directive, type Event, event, InputError, option, type Page } from "@shedu/engine";
import { numberLines } from "./code.js";
import { excerptOptions, findFile, readExcerpt } from "./excerpt.js";

/** Emitted for the text of a file that is about to be read into a page. A listener returns other text. */
export const including: Event<{ file: string; text: string }, string, Page> = event("shedu/including");

/** The files that are being included at a place, outermost first. */
const chainTo = (place: Place | undefined): Place[] => (place ? [...chainTo(place.includedFrom), place] : []);

/** A file may include another part of itself. It is a cycle only when one directive is reached through itself. */
function refuseCycle(file: string, isWhole: boolean, place: Place | undefined): void {
  const chain = chainTo(place);
  const outer = chain.slice(0, -1);
  const again = outer.findIndex((step) => step.file === place?.file && step.line === place?.line);
  const start = again >= 0 ? again : isWhole ? chain.findIndex((step) => step.file === file) : -1;
  if (start < 0) return;
  const files = chain.slice(start).map((step) => step.file);
  throw new InputError(`Includes form a cycle: ${(again >= 0 ? files : [...files, file]).join(" → ")}.`, {
    rule: "include-cycle",
  });
}

function syntaxOf(parser: string | undefined): string | undefined {
  if (/^(?:myst|(?:re|py)?c(?:ommon)?mark|markdown)/i.test(parser ?? "")) return "markdown";
  return /^(?:rst|rest|restx|rtxt|restructuredtext)$/i.test(parser ?? "") ? "rst" : parser;
}

export const include: Directive = directive({
  description: "Reads another file, or a part of it, as part of this page.",
  argument: option.path("The file.").required(),
  options: {
    ...excerptOptions,
    "start-line": option.integer("Skips this many lines. A negative number counts from the end."),
    "end-line": option.integer("Ends after this many lines. A negative number counts from the end."),
    "heading-offset": option
      .integer("Makes its headings this many levels deeper.", { min: -5, max: 5 })
      .default(0),
    syntax: option.string("Its syntax, if that is neither its suffix's nor this page's."),
    parser: option.string(
      "The same as `syntax`. It also takes docutils' names, such as `myst_parser.sphinx_`.",
    ),
    "relative-docs": option.string(
      "Accepted for MyST's sake: a link is always tried from the file that has it.",
    ),
    "relative-images": option.flag("The same, for images."),
    "number-lines": numberLines,
    literal: option.flag("Shows it as plain text."),
    code: option.string("Shows it as code in this language."),
  },
  async read({ argument, options }, page) {
    const file = findFile(argument, page);
    const { text, line, column } = readExcerpt(file, options, page);
    if (options.literal || options.code !== undefined)
      return n.code({ lang: options.code || undefined, firstLine: options["number-lines"] }, text);

    const isWhole = !(
      options.lines ??
      options["start-line"] ??
      options["end-line"] ??
      options["start-after"] ??
      options["start-at"] ??
      options["end-before"] ??
      options["end-at"]
    );
    refuseCycle(file, isWhole, page.place);
    if (file !== page.file) page.markIncluded(file);
    const changed = await page.emit(including, { file, text });
    const blocks = await page.parse(
      { text: changed ?? text, place: { file, line, column, includedFrom: page.place } },
      { syntax: options.syntax ?? syntaxOf(options.parser) },
    );
    walk(options["heading-offset"] === 0 ? [] : blocks, (node) => {
      if (node.type === "heading")
        node.depth = Math.min(
          6,
          Math.max(1, node.depth + options["heading-offset"]),
        ) as NodeOf<"heading">["depth"];
    });
    return blocks;
  },
});
