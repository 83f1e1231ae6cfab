import { type Block, type Call, n, type Snippet } from "@shedu/doctree";
import { type Context, type Directive, directive, option, type Page } from "@shedu/engine";
import { withoutMagics } from "./magics.js";
import type { Settings } from "./options.js";

interface Shown {
  code: string;
  language: string;
  tags: readonly string[];
}

/** A cell's code and output, less what its tags remove, and with what they hide folded away. */
export function arranged({ code, language, tags }: Shown, output: Block[], context: Context): Block[] {
  const has = (tag: string): boolean => tags.some((typed) => typed.replaceAll("_", "-") === tag);
  const treated = (part: string, title: string, blocks: Block[]): Block[] => {
    if (has(`remove-${part}`) || blocks.length === 0) return [];
    return has(`hide-${part}`) ? [n.collapse({ title: context.translate(title) }, blocks)] : blocks;
  };
  const input = code.trim()
    ? [n.code({ lang: language, classes: ["example"] }, code.replace(/^\n+/, "").trimEnd())]
    : [];
  const kept = has("remove-stderr") ? output.filter(({ classes }) => !classes?.includes("stderr")) : output;
  return treated("cell", "Code", [...treated("input", "Code", input), ...treated("output", "Output", kept)]);
}

/** The languages whose chain has begun on a page, and whether the page has been told that it lacks runcode. */
const pageCells = (): { begun: Set<string>; isWarned: boolean } => ({ begun: new Set(), isWarned: false });

/** Has runcode run some code as the next of the page's cells, and returns its output. */
export async function runCell(
  body: Snippet,
  language: string,
  { isAlone, ...options }: Call["options"] & { isAlone?: boolean },
  page: Page,
): Promise<Block[]> {
  const state = page.state(pageCells);
  if (!page.directive("runcode")) {
    if (!state.isWarned)
      page.warn('The cells of this page are not run. Add runcode() from "shedu/runcode" to "plugins".', {
        rule: "missing-plugin",
      });
    state.isWarned = true;
    return [];
  }
  const isChained = !isAlone && /^(py|python|[jt]s|(java|type)script)$/.test(language);
  const chain = isChained ? { store: true, restore: state.begun.has(language) || undefined } : {};
  if (isChained) state.begun.add(language);
  const blocks = await page.call("runcode", {
    argument: language,
    options: { cell: true, current: true, ...chain, ...options },
    body,
  });
  return blocks.filter(({ classes }) => !classes?.includes("example"));
}

export const cellDirective = ({ timeout }: Settings): Directive =>
  directive({
    description: "A cell of code, which is run after those before it on the page, as in a notebook.",
    argument: option.string("Its language.").default("python"),
    options: {
      tags: option.list("Such as `hide-input`, `remove-output`, `skip-execution` or `raises-exception`."),
    },
    body: "raw",
    async read({ argument, options, body }, page) {
      const language = argument.toLowerCase().replace(/^i?python3?$/, "python");
      const tags = (options.tags ?? []).map((tag) => tag.replace(/[[\]"']/g, ""));
      const text = language === "python" && page.mayExecute() ? withoutMagics(body, page) : body.text;
      const exception = tags.includes("raises-exception") || undefined;
      const isRun = text?.trim() && !tags.includes("skip-execution");
      const output =
        text && isRun ? await runCell({ ...body, text }, language, { timeout, exception }, page) : [];
      return arranged({ code: body.text, language, tags }, output, page);
    },
  });
