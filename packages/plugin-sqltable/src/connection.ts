import { didYouMean, type Page } from "@shedu/engine";
import { passwordsIn, withoutPassword } from "./passwords.js";
import { type Dialect, QueryFault } from "./query.js";

export interface Server {
  dialect: "postgresql" | "mysql";
  user?: string;
  password?: string;
  host?: string;
  port?: number;
  database?: string;
  parameters: Map<string, string>;
  /** What messages call it. */
  name: string;
}

/** A SQLite database without a path is an empty one in memory. */
export type Connection = Server | { dialect: "sqlite"; path?: string };

const DIALECTS = new Map<string, Dialect>([
  ["sqlite", "sqlite"],
  ["postgresql", "postgresql"],
  ["postgres", "postgresql"],
  ["mysql", "mysql"],
  ["mariadb", "mysql"],
]);

const VARIABLE = /\$\{(\w+)\}/g;
/** SQLAlchemy may add a driver's name to the scheme. */
const SCHEME = /^([a-z]\w+)(?:\+\w+)?:(.*)$/is;
const SERVER =
  /^\/\/(?:(?<user>[^:/]*)(?::(?<password>.*))?@)?(?<host>\[[^\]]*\]|[^:/?]*)(?::(?<port>[^/?]*))?(?:\/(?<database>[^?]*))?(?:\?(?<search>.*))?$/s;

const fault = (message: string): QueryFault => new QueryFault("bad-connection", message);

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Reads variables without recording them: the record is a hash, and that of a password would help to guess it. */
function expand(text: string, page: Page): string {
  return text.replace(VARIABLE, (_, name: string) => {
    page.alwaysRerun();
    const value = process.env[name];
    if (value === undefined)
      throw fault(`The connection needs the environment variable ${name}, which is not set.`);
    return value;
  });
}

function parseServer(dialect: Server["dialect"], rest: string, name: string, page: Page): Server {
  const parts = SERVER.exec(rest)?.groups;
  // Each part by itself, so that a variable's value needs no escapes.
  const read = (text: string | undefined): string | undefined =>
    expand(decode(text ?? ""), page) || undefined;
  const parameters = new Map(
    (parts?.search?.split("&") ?? []).filter(Boolean).map((pair): [string, string] => {
      const [key = "", ...value] = pair.split("=");
      return [key, read(value.join("=")) ?? ""];
    }),
  );
  const take = (key: string): string | undefined => {
    const value = parameters.get(key) || read(parts?.[key]);
    parameters.delete(key);
    return value;
  };
  const [user, password, host, port, database] = ["user", "password", "host", "port", "database"].map(take);
  if (!parts || !/^\d{0,5}$/.test(port ?? ""))
    throw fault(`A connection has the form ${dialect}://user@host:port/database.`);
  return {
    dialect,
    user,
    password,
    host: host?.replace(/^\[(.*)\]$/, "$1"),
    port: port ? Number(port) : undefined,
    database,
    parameters,
    name,
  };
}

export function parseConnection(typed: string, page: Page): Connection {
  const url = typed.trim().replace(/^\$\{\w+\}/, (whole) => expand(whole, page));
  const [, scheme, rest = url] = SCHEME.exec(url) ?? [];
  const dialect = scheme === undefined ? "sqlite" : DIALECTS.get(scheme.toLowerCase());
  if (!dialect) {
    const advice = didYouMean(scheme ?? "", DIALECTS.keys());
    throw fault(`A connection starts with sqlite:, postgresql: or mysql:.${advice}`);
  }
  if (dialect !== "sqlite") return parseServer(dialect, rest, withoutPassword(typed.trim()), page);
  if (scheme === undefined && /@|=/.test(url))
    throw fault("A connection is a URL, or the path of a SQLite file.");
  const path = scheme === undefined ? rest : decode(rest.replace(/^\/\/\/?(file:)?|\?.*/gs, ""));
  return { dialect, path: path === "" || path === ":memory:" ? undefined : expand(path, page) };
}

/** Whether a password is written out, and not taken from a variable. */
export const spellsPassword = (typed: string): boolean =>
  passwordsIn(typed).some((password) => password.replace(VARIABLE, "") !== "");
