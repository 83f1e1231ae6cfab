import { dirname, resolve } from "node:path";
import { type Document, isAlias, isMap, isScalar, isSeq, parseDocument } from "yaml";
import { DataSettings, isTable, listIn, type Table } from "../data-settings.js";
import { readConfig } from "../source-files.js";

const MOST_LEVELS = 30;

/** A node as data. `!ENV` is its default, and a Python object is its name, with any arguments. */
function dataOf(node: unknown, document: Document, depth = 0): unknown {
  if (depth > MOST_LEVELS) throw new Error("its values are nested too deeply");
  const within = (child: unknown): unknown => dataOf(child, document, depth + 1);
  if (isAlias(node)) return within(node.resolve(document));
  if (!isScalar(node) && !isSeq(node) && !isMap(node)) return null;
  const python = /python\/[\w/]+:(.*)/.exec(node.tag ?? "")?.[1];
  if (isScalar(node)) {
    if (node.tag === "!relative") return String(node.value || "$docs_dir");
    return node.tag === "!ENV" ? null : (python ?? node.value);
  }
  if (isSeq(node)) {
    const items = node.items.map(within);
    return node.tag === "!ENV" ? (items.slice(1).at(-1) ?? null) : items;
  }
  const table: Table = Object.fromEntries(
    node.items.map(({ key, value }) => [isScalar(key) ? (key.source ?? key) : key, within(value)]),
  );
  const { "<<": merged, ...own } = table;
  return Object.assign({}, ...listIn(merged), own, python && { python });
}

/** Plugins and extensions are a list or a table. Here they are a table, by the last part of each name. */
function byName(entries: unknown): Table {
  const pairs = listIn(entries).flatMap((entry) => (isTable(entry) ? Object.entries(entry) : [[entry, {}]]));
  return Object.fromEntries(
    pairs.map(([name, options]) => [String(name).replace(/.*[./]/, ""), options ?? {}]),
  );
}

const mergedOver = (base: unknown, own: unknown): unknown =>
  isTable(base) && isTable(own)
    ? {
        ...base,
        ...Object.fromEntries(Object.entries(own).map(([key, value]) => [key, mergedOver(base[key], value)])),
      }
    : own;

function readData(file: string, heirs: string[] = []): Table {
  const document = parseDocument(readConfig(file), {
    version: "1.1",
    merge: false,
    uniqueKeys: false,
    logLevel: "silent",
  });
  const [error] = document.errors;
  if (error) throw new Error(`${file}: ${error.message}`);
  const data = dataOf(document.contents, document);
  const { INHERIT: parent, ...own } = isTable(data) ? data : {};
  if (typeof parent !== "string" || heirs.includes(file)) return own;
  return mergedOver(readData(resolve(dirname(file), parent), [...heirs, file]), own) as Table;
}

export function settingsOf(file: string): DataSettings {
  const { theme, plugins, markdown_extensions, ...rest } = readData(file);
  return new DataSettings(file, readConfig(file), {
    ...rest,
    theme: isTable(theme) ? theme : { name: theme },
    plugins: byName(plugins),
    markdown_extensions: byName(markdown_extensions),
  });
}
