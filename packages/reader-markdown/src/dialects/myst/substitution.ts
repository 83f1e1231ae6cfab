import type { Inline, Node } from "@shedu/doctree";
import { didYouMean, directive, InputError, option, type Page, type Plugin, role } from "@shedu/engine";
import { withFrontMatter } from "./front-matter.js";
import type { MystOptions } from "./options.js";

const LOOK_UP = /^[A-Za-z_]\w*(?:-[a-z]+)?(?:\.\w+|\[(?:\d+|"[^"]*"|'[^']*')\])*$/;
const KEY = /"([^"]*)"|'([^']*)'|[\w-]+/g;
const QUOTED = /^(?:"[^"\\]*"|'[^'\\]*')$/;
const STARTS_WITH_DIRECTIVE = /^\s*(?:`{3,}|~{3,}|:{3,})\{/;

/** The expressions whose values are being read. */
const openExpressions = (): Set<string> => new Set();

const refusal = (message: string): InputError =>
  new InputError(message, { rule: "bad-substitution", severity: "warning" });

/** As in Sphinx, `env` describes the build. Its `config` has the substitutions too, so `version` can be one. */
function variablesOf(options: MystOptions, { frontMatter, name, settings }: Page): object {
  // The reader has already reported what is wrong with the front matter.
  const { substitutions } = withFrontMatter(options, frontMatter, () => {});
  const config = { project: settings.title, language: settings.language, ...substitutions };
  return { env: { docname: name, config }, ...substitutions };
}

function textOf(expression: string, variables: object): string {
  if (QUOTED.test(expression)) return expression.slice(1, -1);
  if (!LOOK_UP.test(expression))
    throw refusal(
      `Cannot work out "${expression}". A substitution is a name, or a look-up such as "a.b" or "a[0]".`,
    );
  let value: unknown = variables;
  for (const [word, double, single] of expression.matchAll(KEY)) {
    const key = double ?? single ?? word;
    const table = typeof value === "object" && value !== null ? value : {};
    if (!Object.hasOwn(table, key))
      throw refusal(`There is no substitution "${expression}".${didYouMean(key, Object.keys(table))}`);
    value = Reflect.get(table, key);
  }
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean")
    return String(value);
  throw refusal(`The substitution "${expression}" is not text or a number.`);
}

/** What `{{ name }}` stands for, on a line of its own and within one. */
export function substitutionMarkup(options: MystOptions = {}): Pick<Plugin, "directives" | "roles"> {
  async function substitute<Made>(
    expression: string,
    page: Page,
    parse: (text: string) => Promise<Made>,
  ): Promise<Made> {
    const open = page.state(openExpressions);
    if (open.has(expression)) throw refusal(`The substitution "${expression}" refers to itself.`);
    const text = textOf(expression, variablesOf(options, page));
    open.add(expression);
    return parse(text).finally(() => open.delete(expression));
  }
  const description = "Shows one of MyST's substitutions, as `{{ name }}` does in that dialect.";
  const syntax = "markdown";
  return {
    directives: {
      substitution: directive({
        description,
        argument: option.string("Its name.").required(),
        read: ({ argument }, page) => substitute(argument, page, (text) => page.parse(text, { syntax })),
      }),
    },
    roles: {
      substitution: role({
        description,
        read: ({ text: expression }, page) =>
          substitute(expression, page, async (text) => {
            if (!STARTS_WITH_DIRECTIVE.test(text)) return page.parseInline(text, { syntax });
            const blocks = await page.parse(text, { syntax });
            return blocks.flatMap((block): Node[] =>
              block.type === "paragraph" ? block.children : [block],
            ) as Inline[];
          }),
      }),
    },
  };
}
