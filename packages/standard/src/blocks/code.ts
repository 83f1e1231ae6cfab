import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";
import { dedent, dedentLines, excerptOptions, findFile, readExcerpt } from "./excerpt.js";
import { type LineRanges, lineRanges, linesIn } from "./line-ranges.js";

export const numberLines = option.custom(
  "no value, or the number of the first line",
  (text) => (text === "" || text === "true" ? 1 : /^\d+$/.test(text) ? Number(text) : undefined),
  "Numbers the lines, from 1 or from this number.",
);

const displayOptions = {
  title: option.string("Shown above the code: usually a file name."),
  caption: option.string("Makes it a numbered listing with this caption."),
  linenos: option.flag("Numbers the lines."),
  "lineno-start": option.integer("Numbers the lines from this number.", { min: 0 }),
  "emphasize-lines": lineRanges("Lines to stress: `1,3-5`."),
  "added-lines": lineRanges("Lines to show as added."),
  "removed-lines": lineRanges("Lines to show as removed."),
  "focus-lines": lineRanges("The lines that matter. The others are faint."),
  force: option.flag("Accepted for Sphinx's sake."),
};

interface Display {
  title?: string;
  caption?: string;
  linenos: boolean;
  "lineno-start"?: number;
  "emphasize-lines"?: LineRanges;
  "added-lines"?: LineRanges;
  "removed-lines"?: LineRanges;
  "focus-lines"?: LineRanges;
}

export const listingOptions = { ...displayOptions, dedent };

export async function listing(
  text: string,
  lang: string | undefined,
  options: Display,
  page: Page,
): Promise<Block> {
  const { title, caption, linenos, "lineno-start": firstLine = linenos ? 1 : undefined } = options;
  const lines = (ranges: LineRanges | undefined): number[] | undefined =>
    ranges &&
    linesIn(ranges, text.split("\n").length, (message) => page.warn(message, { rule: "bad-line-range" }));
  const marks = {
    emphasizedLines: lines(options["emphasize-lines"]),
    addedLines: lines(options["added-lines"]),
    removedLines: lines(options["removed-lines"]),
    focusedLines: lines(options["focus-lines"]),
  };
  const code = n.code({ lang, title, firstLine, ...marks }, text);
  return caption ? n.figure({ kind: "code", caption: await page.parseInline(caption) }, code) : code;
}

export const codeBlock: Directive = directive({
  description: "A code block, with more options than a fence has.",
  argument: option.string("The language."),
  options: { ...listingOptions, "number-lines": numberLines },
  body: "raw",
  needsBody: true,
  read({ argument, options, body }, page) {
    const { lines } = dedentLines(body.text.split("\n"), options.dedent ?? 0);
    return listing(
      lines.join("\n"),
      argument ?? body.language,
      { ...options, "lineno-start": options["lineno-start"] ?? options["number-lines"] },
      page,
    );
  },
});

export const literalInclude: Directive = directive({
  description: "Shows a file, or a part of it, as code.",
  argument: option.path("The file.").required(),
  options: {
    language: option.string("The language, if it is not the file's suffix."),
    ...excerptOptions,
    ...displayOptions,
    "lineno-match": option.flag("Numbers the lines as they are in the file."),
    pyobject: option.string("Takes only this Python class or function: `Timer.start`."),
    diff: option.path("Shows how the file differs from this older one."),
    prepend: option.string("A line to put before the code."),
    append: option.string("A line to put after the code."),
  },
  async read({ argument, options }, page) {
    const file = findFile(argument, page);
    if (options.diff !== undefined) {
      const { createTwoFilesPatch } = await import("diff");
      const [older = "", newer = ""] = [findFile(options.diff, page), file].map((path) =>
        page.readText(path, { encoding: options.encoding }),
      );
      const patch = createTwoFilesPatch(options.diff, argument, older, newer, undefined, undefined, {
        context: 3,
      });
      return listing(patch.replace(/^=+\n|\n$/g, ""), "diff", options, page);
    }
    const { text, line } = readExcerpt(file, options, page);
    const whole = [options.prepend ?? [], text, options.append ?? []].flat().join("\n");
    const language = options.language ?? (posix.extname(file).slice(1) || posix.basename(file)).toLowerCase();
    const display = {
      ...options,
      ...(options["lineno-match"] && { "lineno-start": line - (options.prepend === undefined ? 0 : 1) }),
      ...(options.caption === "" && { title: argument }),
    };
    return listing(whole, language, display, page);
  },
});
