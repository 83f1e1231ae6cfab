// The database itself refuses writes, as each driver opens it read-only. This refuses what that lets through:
// statements that would undo the setting, and those that write files.
import { type Dialect, QueryFault } from "./query.js";
import { statementsOf, type Token } from "./tokens.js";

const READS = ["select", "with", "values", "explain"];

const OPENINGS: Record<Dialect, string[]> = {
  sqlite: [...READS, "pragma"],
  postgresql: [...READS, "table", "show"],
  mysql: [...READS, "table", "show", "describe", "desc"],
};

/** Built-in functions that reach beyond the database. */
const OUTSIDE: Record<Dialect, RegExp | undefined> = {
  sqlite: /^(writefile|readfile|fsdir|load_extension)$/,
  postgresql: /^(lo_export|pg_file_(write|rename|unlink)|dblink(_exec|_send_query|_open)?)$/,
  mysql: undefined,
};

/** The pragmas whose argument says what to describe. For any other, an argument is a new value. */
const DESCRIBING =
  /^(table_x?info|table_list|index_x?info|index_list|foreign_key_(list|check)|(integrity|quick)_check)$/;

const refuse = (cause: string, offset: number): QueryFault =>
  new QueryFault("not-read-only", `A query may only read: ${cause}.`, offset);

function checkFunctions(tokens: Token[], dialect: Dialect): void {
  for (const [index, { kind, text, offset }] of tokens.entries()) {
    const isUsed = tokens[index + 1]?.text === "(" || (text === "fsdir" && kind !== "string");
    if (isUsed && OUTSIDE[dialect]?.test(text)) throw refuse(`${text} reaches outside the database`, offset);
  }
}

function checkPragma(tokens: Token[]): void {
  const start = tokens.findIndex(({ kind, text }) => kind === "mark" && (text === "(" || text === "="));
  const name = tokens[start - 1];
  if (name && !DESCRIBING.test(name.text)) throw refuse("this PRAGMA changes a setting", name.offset);
}

/** On the raw text, since what MySQL takes for a string or a comment depends on the server's settings. */
function checkMysql(sql: string): void {
  const executable = sql.search(/\/\*M?!/);
  if (executable >= 0) throw refuse("a comment that starts with ! is run as code", executable);
  const output = sql.search(/into(?![\w$]).*?(out|dump)file(?![\w$])/is);
  if (output >= 0) throw refuse("INTO OUTFILE writes a file", output);
}

/** SQLite would take a NUL for the end of the text, and PostgreSQL for that of its message. */
function checkNul(sql: string): void {
  const offset = sql.indexOf("\0");
  if (offset < 0) return;
  const line = sql.slice(0, offset).split("\n").length;
  throw new QueryFault(
    "query-failed",
    `Line ${line} of the SQL has a NUL character, which would cut it short.`,
    offset,
  );
}

/** Throws unless this is one statement that reads. */
export function checkQuery(sql: string, dialect: Dialect): void {
  if (dialect === "mysql") checkMysql(sql);
  else checkNul(sql);
  const [tokens = [], second] = statementsOf(sql, dialect);
  const opening = tokens.find(({ text }) => text !== "(");
  if (!opening) throw new QueryFault("missing-body", "There is no query here.");
  if (second?.[0]) throw refuse("it must be one statement", second[0].offset);
  if (opening.kind !== "word" || !OPENINGS[dialect].includes(opening.text)) {
    const allowed = OPENINGS[dialect].join(", ").toUpperCase();
    throw refuse(`it starts with ${opening.text.toUpperCase()}, not with one of ${allowed}`, opening.offset);
  }
  if (opening.text === "pragma") checkPragma(tokens);
  checkFunctions(tokens, dialect);
}

/** Throws if a script that fills a database in memory could touch a file. */
export function checkScript(sql: string): void {
  checkNul(sql);
  for (const tokens of statementsOf(sql, "sqlite")) {
    const [first] = tokens;
    if (first && /^(attach|vacuum)$/.test(first.text))
      throw refuse(`${first.text.toUpperCase()} reaches outside the database`, first.offset);
    checkFunctions(tokens, "sqlite");
  }
}
