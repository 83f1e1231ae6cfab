export type Dialect = "sqlite" | "postgresql" | "mysql";

export interface Query {
  /** One statement. */
  sql: string;
  /** A driver stops at one row more than this. */
  limit: number;
  /** In seconds. */
  timeout: number;
}

/** Values are text all the way from the database, so that none is rounded or moved to another time zone. */
export type Rows = {
  columns: Array<{ name: string; isNumeric: boolean }>;
  rows: Array<Array<string | null>>;
};

/** What keeps a table from being made. It is not an `InputError`, which would put the connection on the page. */
export class QueryFault extends Error {
  readonly rule: string;
  /** Where in the query it is. */
  readonly offset: number | undefined;

  constructor(rule: string, message: string, offset?: number) {
    super(message);
    this.rule = rule;
    this.offset = offset;
  }
}

export const timedOut = ({ timeout }: Query): QueryFault =>
  new QueryFault("query-timeout", `The query was stopped after ${timeout} s. To allow more, set "timeout".`);

export const hexadecimal = (bytes: Uint8Array): string => `0x${Buffer.from(bytes).toString("hex")}`;
