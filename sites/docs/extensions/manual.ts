// The manual's own directives.
import {
  type Block,
  type Directive,
  definePlugin,
  directive,
  InputError,
  n,
  type OptionType,
  option,
  type Page,
  type Role,
} from "shedu";

const isOptionType = (schema: unknown): schema is OptionType<unknown, unknown> =>
  typeof schema === "object" && schema !== null && "expects" in schema;

function takes({ expects, absent }: OptionType<unknown, unknown>): string {
  if (expects.startsWith("no value, true"))
    return "value" in absent && absent.value ? "flag, on by default" : "flag";
  if ("required" in absent) return `${expects}; required`;
  return absent.value === undefined ? expects : `${expects}; ${JSON.stringify(absent.value)} by default`;
}

async function describe(spec: Directive | Role, page: Page): Promise<Block[]> {
  const argument = "argument" in spec ? spec.argument : undefined;
  const rows = [];
  for (const [name, type] of [["[argument]", argument], ...Object.entries(spec.options ?? {})]) {
    if (isOptionType(type))
      rows.push([
        n.paragraph(n.inlineCode(String(name))),
        takes(type),
        n.paragraph(await page.parseInline(type.description)),
      ]);
  }
  const summary = n.paragraph(await page.parseInline(spec.description ?? ""));
  return rows.length > 0
    ? [summary, n.grid({ headerRows: 1 }, [["Option", "Takes", "Meaning"], ...rows])]
    : [summary];
}

export const manual = definePlugin({
  name: "manual",
  directives: {
    example: directive({
      description: "Shows some markup, and then what it gives.",
      body: "raw",
      read: async ({ body }, page) => [
        n.code({ lang: body.language ?? "md" }, body.text),
        ...(await page.parse(body, { syntax: body.language === "rst" ? "rst" : undefined })),
      ],
    }),

    "markup-reference": directive({
      description: "Describes directives or roles from their specs, under headings if a depth is given.",
      argument: option.classes("Their names.").required(),
      options: {
        roles: option.flag("They are roles."),
        depth: option.integer("The depth of the headings.", { min: 2, max: 4 }),
      },
      async read({ argument: names, options: { roles, depth } }, page) {
        const blocks: Block[] = [];
        for (const name of names) {
          const spec = roles ? page.role(name) : page.directive(name);
          if (!spec) throw new InputError(`There is no ${roles ? "role" : "directive"} "${name}".`);
          const title = n.inlineCode(roles ? `:${name}[]` : name);
          if (depth) blocks.push(n.heading({ depth: depth as 2 | 3 | 4 }, title));
          else if (names.length > 1) blocks.push(n.rubric(title));
          blocks.push(...(await describe(spec, page)));
        }
        return blocks;
      },
    }),
  },
});
