import { type Block, collection, definePlugin, directive, n, type Plugin } from "shedu";

const todos = collection<{ id: string; body: Block[] }>("todo");

export const todo = ({ include = false } = {}): Plugin =>
  definePlugin({
    name: "todo",
    options: { include },
    directives: {
      todo: directive({
        body: "markup",
        read({ body }, page) {
          if (!include) return [];
          const id = page.uniqueId("todo");
          page.collect(todos, { id, body });
          return n.admonition({ kind: "todo", id }, body);
        },
      }),
      todolist: directive({
        resolve: (_, site) =>
          site
            .all(todos)
            .flatMap(({ value, page }) => [
              n.admonition({ kind: "todo" }, value.body),
              n.paragraph(n.xref({ page, id: value.id })),
            ]),
      }),
    },
  });
