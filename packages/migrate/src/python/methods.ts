import { basename, dirname, resolve } from "node:path";
import { braceFormat, strftime, thisYear } from "./formatting.js";
import { joinPaths } from "./operators.js";
import type { Project } from "./project.js";
import {
  concatenated,
  Deferred,
  derive,
  is,
  isList,
  isScalar,
  isTable,
  isText,
  type Table,
  type Text,
  type Value,
} from "./values.js";

/** A call's arguments, and where it is made. */
export interface Call {
  positional: readonly Value[];
  named: Table;
  project: Project;
}

const escaped = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&");

/** The name and arguments of the method that does the same to a string in JavaScript. */
function counterpart(
  name: string,
  [first, second]: readonly Value[],
): [string, ...Array<string | RegExp>] | undefined {
  if (first === undefined) {
    const plain = {
      strip: "trim",
      lstrip: "trimStart",
      rstrip: "trimEnd",
      lower: "toLowerCase",
      upper: "toUpperCase",
    };
    const method = new Map(Object.entries(plain)).get(name);
    return method ? [method] : undefined;
  }
  if (typeof first !== "string" || first === "") return undefined;
  const sign = escaped(first);
  const any = `(?:${[...first].map(escaped).join("|")})+`;
  const isLimited = typeof second === "number" && Number.isInteger(second) && second >= 0;
  switch (name) {
    case "split":
      return ["split", isLimited ? new RegExp(`(?<!(?:${sign}.*){${second}})${sign}`) : first];
    case "rsplit":
      return ["split", isLimited ? new RegExp(`${sign}(?!(?:.*${sign}){${second}})`) : first];
    case "replace":
      return typeof second === "string" ? ["replaceAll", first, second.replaceAll("$", "$$$$")] : undefined;
    case "startswith":
    case "endswith":
      return [name.replace("with", "With"), first];
    case "removeprefix":
    case "lstrip":
      return ["replace", new RegExp(`^${name === "lstrip" ? any : sign}`), ""];
    case "removesuffix":
    case "rstrip":
      return ["replace", new RegExp(`${name === "rstrip" ? any : sign}$`), ""];
    default:
      return undefined;
  }
}

function ofText(text: Text, name: string, { positional, named }: Call): Value | undefined {
  const [items] = positional;
  if (name === "format") return typeof text === "string" ? braceFormat(text, positional, named) : undefined;
  if (name === "join" && isList(items)) return concatenated(items.flatMap((item) => [text, item]).slice(1));
  if (name === "join" && items instanceof Deferred && isList(items.now) && typeof text === "string")
    return derive(items.now.join(text), [items, text], (list, between) => `${list}.join(${between})`);
  const limit = named.get("maxsplit");
  const [method, ...given] =
    counterpart(name, limit === undefined ? positional : [...positional, limit]) ?? [];
  if (method === undefined || positional.length > 2) return undefined;
  const now = typeof text === "string" ? text : String(text.now);
  const result: Value = Reflect.apply(Reflect.get(String.prototype, method), now, given);
  const written = given.map((one) => (typeof one === "string" ? JSON.stringify(one) : one)).join(", ");
  return typeof text === "string" ? result : derive(result, [text], (own) => `${own}.${method}(${written})`);
}

function ofPath(path: string, name: string, { positional, project }: Call): Value | undefined {
  if (name === "resolve" || name === "absolute") return { kind: "path", path: resolve(project.folder, path) };
  if (name === "as_posix") return path;
  if (name === "read_text" || name === "read") return project.textOf(path);
  if (name === "open") return { kind: "file", path };
  const longer = name === "joinpath" ? joinPaths([path, ...positional]) : undefined;
  return longer === undefined ? undefined : { kind: "path", path: longer };
}

function ofTable(table: Table, name: string, [key, fallback = null]: readonly Value[]): Value | undefined {
  if (name === "items") return [...table];
  if (name === "keys" || name === "values") return [...table[name]()];
  if (name !== "get" || !isScalar(key)) return undefined;
  return table.has(String(key)) ? table.get(String(key)) : fallback;
}

/** The result of a method that changes nothing. */
export function callMethod(owner: Value, name: string, call: Call): Value | undefined {
  const [first] = call.positional;
  if (isText(owner)) return ofText(owner, name, call);
  if (is("path", owner) || is("file", owner)) return ofPath(owner.path, name, call);
  if (is("today", owner))
    return name === "strftime" && typeof first === "string" ? strftime(first) : undefined;
  if (name === "copy") return isList(owner) || isTable(owner) ? owner : undefined;
  return isTable(owner) ? ofTable(owner, name, call.positional) : undefined;
}

export function attributeOf(owner: Value, name: string): Value | undefined {
  if (is("today", owner)) return name === "year" || name === "tm_year" ? thisYear() : undefined;
  if (is("distribution", owner)) return name === "version" ? owner.version : undefined;
  if (!is("path", owner)) return undefined;
  if (name === "name") return basename(owner.path);
  const parents: Value[] = [];
  for (let path = owner.path; path !== dirname(path); path = dirname(path))
    parents.push({ kind: "path", path: dirname(path) });
  return name === "parents" ? parents : name === "parent" ? parents[0] : undefined;
}

/** What a list, set or dictionary is after a method that changes it. */
export function afterMethod(owner: Value, name: string, { positional, named }: Call): Value | undefined {
  const [first = null, second = null] = positional;
  if (isList(owner)) {
    if (name === "append" || name === "add") return [...owner, first];
    if (name === "extend" || name === "update") return [...owner, ...(isList(first) ? first : [first])];
    if (name === "insert" && typeof first === "number") return owner.toSpliced(first, 0, second);
    if (name === "remove" && isScalar(first)) return owner.filter((item) => item !== first);
  } else if (isTable(owner)) {
    if (name === "update" && (first === null || isTable(first)))
      return new Map([...owner, ...(first ?? []), ...named]);
    if (typeof first !== "string") return undefined;
    if (name === "setdefault") return owner.has(first) ? owner : new Map([...owner, [first, second]]);
    if (name === "pop") return new Map([...owner].filter(([key]) => key !== first));
  }
  return undefined;
}
