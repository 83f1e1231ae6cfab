import { type Block, type Inline, n, textOf } from "@shedu/doctree";
import { checkOptions, collection, definePlugin, directive, type Plugin } from "@shedu/engine";
import * as v from "valibot";

/** The options of `todo()`. */
export interface TodoOptions {
  /** Shows todos. Otherwise they are absent from all output. */
  include?: boolean;
  /** Reports each todo as a warning, shown or not. */
  warn?: boolean;
}

const schema = v.strictObject({
  include: v.optional(v.boolean(), false),
  warn: v.optional(v.boolean(), false),
});

const todos = collection<{ id: string; title: Inline[]; body: Block[] }>("shedu/todo");

/** The `todo` and `todolist` directives. */
export function todo(options: TodoOptions = {}): Plugin {
  const { include, warn } = checkOptions("todo()", schema, options);
  return definePlugin({
    name: "todo",
    options,
    directives: {
      todo: directive({
        description: "Something that remains to be done. It shows only with `include: true`.",
        argument: "title",
        // A hidden todo's body is never read, so it runs no example and defines nothing.
        body: "lazy",
        needsBody: true,
        async read({ argument: title, body: readBody }, page) {
          if (!include && !warn) return [];
          const body = await readBody();
          if (warn)
            page.warn(`Todo: ${textOf(title.length > 0 ? title : body.slice(0, 1)).replace(/\s+/g, " ")}`);
          if (!include) return [];
          const id = page.uniqueId("todo");
          page.collect(todos, { id, title, body });
          return n.admonition({ kind: "todo", id, title }, body);
        },
      }),
      todolist: directive({
        description: "Every todo of the site in reading order, each with a link back to its place.",
        resolve: (_, site) =>
          site.all(todos).map(({ value: { id, title, body }, page }) => {
            const source = n.paragraph(n.xref({ page, id }, site.page(page)?.title ?? page));
            return n.admonition({ kind: "todo", title }, [...body, { ...source, classes: ["backlink"] }]);
          }),
      }),
    },
    translations: {
      de: { Todo: "Zu tun" },
      es: { Todo: "Por hacer" },
      fr: { Todo: "À faire" },
      ja: { Todo: "課題" },
      pt: { Todo: "A fazer" },
      zh: { Todo: "待办" },
    },
  });
}
