import { definePlugin, directive, option, type Plugin } from "@shedu/engine";
import { LONGEST_TIMEOUT } from "@shedu/examples";
import { withoutPassword } from "./passwords.js";
import { checkSettings, type SqltableOptions } from "./settings.js";

const tableOptions = {
  connection: option.string("The database, as a URL. A file is found from the page."),
  connection_string: option.string("Another name for `connection`."),
  widths: option.integers("The columns' relative widths.", { min: 1 }),
  limit: option.integer("The most rows to show. A query that has more gets a warning.", { min: 1 }),
  timeout: option.number("The seconds that the query may take.", { min: 0.001, max: LONGEST_TIMEOUT }),
  null: option.string("What to show for NULL.").default("NULL"),
  showquery: option.flag("Shows the query above the table."),
};

/** Adds `sqltable`, which shows the result of a query. SQLite comes with Shedu; `pg` and `mysql2` are yours to install. */
export function sqltable(options: SqltableOptions = {}): Plugin {
  const settings = checkSettings(options);
  return definePlugin({
    name: "sqltable",
    // A server is asked on every build, so its password need not reach even the hash of a cache key.
    options: { ...settings, connection: settings.connection && withoutPassword(settings.connection) },
    directives: {
      sqltable: directive({
        description: "A table of the rows that a query returns.",
        argument: "markup",
        options: tableOptions,
        body: "raw",
        async read({ argument, options, body }, page) {
          const { showTable } = await import("./show-table.js");
          const connection = options.connection ?? options.connection_string;
          return showTable(body, argument, { ...options, connection }, settings, page);
        },
      }),
    },
  });
}
