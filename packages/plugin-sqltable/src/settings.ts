import { checkOptions } from "@shedu/engine";
import { LONGEST_TIMEOUT } from "@shedu/examples";
import * as v from "valibot";

/** The options of `sqltable()`. */
export interface SqltableOptions {
  /**
   * The database of a table that names none: `sqlite:///data.db`, `postgresql://user@host/name` or
   * `mysql://user@host/name`. A file is found from the source folder. `${NAME}` stands for an environment variable.
   */
  connection?: string;
  /** The most rows that a table shows. Defaults to 1000. */
  limit?: number;
  /** The seconds that a query may take. Defaults to 30. */
  timeout?: number;
}

const schema = v.strictObject({
  // With a message of its own, since the usual one quotes the value, which may hold a password.
  connection: v.optional(v.string("expected a URL, as text")),
  limit: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 1000),
  timeout: v.optional(v.pipe(v.number(), v.gtValue(0), v.maxValue(LONGEST_TIMEOUT)), 30),
});

export type Settings = v.InferOutput<typeof schema>;

export function checkSettings(options: SqltableOptions): Settings {
  if (typeof options === "string")
    throw new TypeError("sqltable: expected options, as in sqltable({ connection }).");
  return checkOptions("sqltable", schema, options);
}
