import {
  alias,
  type BaseNode,
  collection,
  defineBuilder,
  definePlugin,
  directive,
  extendHtml,
  type Inline,
  markup,
  n,
  option,
  type Plugin,
  query,
  readingOrder,
  role,
  textOf,
} from "shedu";

interface Sticker extends BaseNode {
  type: "sticker";
  children: Inline[];
}

declare module "shedu" {
  interface InlineNodes {
    sticker: Sticker;
  }
}

const stock = collection<{ name: string; count: number }>("pantry/stock");
const total = query("pantry/total", (facts) =>
  facts.all(stock).reduce((sum, { value }) => sum + value.count, 0),
);

const lengths = defineBuilder({
  writePage: (tree) => textOf(tree).length,
  writeSite(output): void {
    output.write(
      "lengths.txt",
      output
        .ask(readingOrder)
        .filter((page) => output.resultOf(page))
        .join(" "),
    );
  },
});

export const pantry = ({ unit }: { unit: string }): Plugin =>
  definePlugin({
    name: "pantry",
    options: { unit },
    queries: [total],
    readers: {
      list: {
        suffixes: [".list"],
        parse(text) {
          const [title = "", ...items] = text.trim().split("\n");
          return { type: "root", children: [n.heading({ depth: 1 }, title), n.list({}, items)] };
        },
      },
    },
    directives: {
      advice: alias("tip", { argument: "Advice" }),
      stock: directive({
        argument: option.string().required(),
        options: { count: option.integer().default(1) },
        body: "raw",
        async read({ argument, options, body }, page) {
          page.collect(stock, { name: argument, count: options.count });
          return page.call("note", { body: await page.parse(body) });
        },
      }),
      total: directive({ resolve: (_, site) => n.paragraph(`${site.ask(total)} ${unit} in all.`) }),
    },
    roles: {
      sticker: role({ markup: true, read: ({ content }) => ({ type: "sticker", children: content }) }),
    },
    nodes: { sticker: { lower: ({ children }) => n.strong(["[", ...children, "]"]) } },
    hooks: [
      extendHtml({
        nodes: { sticker: ({ children }, html) => markup`<mark>${html.render(children)}</mark>` },
      }),
    ],
    builders: { lengths },
    generate: (site) =>
      site.all(stock).map(({ value }) => ({
        name: `stock/${value.name}`,
        frontMatter: { orphan: true },
        children: [n.heading({ depth: 1 }, value.name)],
      })),
    writeSite: (output) => output.write("total.txt", String(output.ask(total))),
  });
