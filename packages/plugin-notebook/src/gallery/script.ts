import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";
import { arranged, runCell } from "../cells.js";
import type { Settings } from "../options.js";

interface Language {
  name: string;
  /** The syntax of its prose. */
  syntax: string;
  /** The comment that opens a script. Its groups are what comes before the prose, and the prose. */
  opening: RegExp;
  /** The start of each line of that comment. */
  margin?: RegExp;
  divider: RegExp;
  comment: RegExp;
}

const python: Language = {
  name: "python",
  syntax: "rst",
  opening: /^((?:\s*#.*\n)*\s*[ru]?(?:"{3}|'{3}))([\s\S]*?)(?:"{3}|'{3})/,
  divider: /^(#{20,}|# ?%%.*)\s*$/,
  comment: /^#( |$)/,
};

const typescript: Language = {
  name: "ts",
  syntax: "markdown",
  opening: /^(\s*\/\*+ ?)([\s\S]*?)\*\//,
  margin: /^ \*( |$)/gm,
  divider: /^\/\/ ?%%.*$/,
  comment: /^\/\/( |$)/,
};

export const LANGUAGES = new Map(
  Object.entries({ ".py": python, ".ts": typescript, ".js": { ...typescript, name: "js" } }),
);

interface Part {
  isCode: boolean;
  lines: string[];
  line: number;
}

/** After a divider, the comments that follow are prose. */
function partsOf(text: string, { opening, margin, divider, comment }: Language): Part[] {
  const [whole = "", before = "", header = ""] = opening.exec(text) ?? [];
  const start = whole.split("\n").length;
  const parts: Part[] = [
    { isCode: false, lines: [margin ? header.replace(margin, "") : header], line: before.split("\n").length },
  ];
  let part: Part | undefined;
  for (const [index, line] of text.slice(whole.length).split("\n").entries()) {
    const isProse = part?.isCode === false && comment.test(line);
    if (divider.test(line)) part = { isCode: false, lines: [], line: start + index + 1 };
    else if (isProse || part?.isCode) part?.lines.push(isProse ? line.replace(comment, "") : line);
    else part = { isCode: true, lines: [line], line: start + index };
    if (part && part !== parts.at(-1)) parts.push(part);
  }
  return parts.filter(({ lines }) => lines.join("").trim());
}

/** sphinx-gallery's settings within a script, and the code between its marks, are not for readers. */
const UNSHOWN = /^[ \t]*# ?sphinx_gallery_(?:start_ignore[\s\S]*?sphinx_gallery_end_ignore|\w+ *=).*\n?/gm;

export const scriptDirective = ({ timeout }: Settings): Directive =>
  directive({
    description: "A script as prose and cells, as a gallery shows it.",
    argument: option.path("The script.").required(),
    options: { "no-run": option.flag("Shows it without running it.") },
    async read({ argument, options }, page) {
      const file = page.resolvePath(argument);
      const language = LANGUAGES.get(posix.extname(file)) ?? python;
      const blocks: Block[] = [];
      for (const { isCode, lines, line } of partsOf(page.readText(file), language)) {
        const snippet = {
          text: lines.join("\n"),
          place: { file, line, column: 1, includedFrom: page.place },
        };
        if (!isCode)
          blocks.push(
            ...(await page.parse({ ...snippet, text: `${snippet.text}\n` }, { syntax: language.syntax })),
          );
        else {
          const output = options["no-run"] ? [] : await runCell(snippet, language.name, { timeout }, page);
          blocks.push(
            ...arranged(
              { code: snippet.text.replace(UNSHOWN, ""), language: language.name, tags: [] },
              output,
              page,
            ),
          );
        }
      }
      const name = [n.text(`${page.translate("Download")} `), n.inlineCode(posix.basename(file))];
      return [...blocks, n.paragraph({ type: "download", file, children: name })];
    },
  });
