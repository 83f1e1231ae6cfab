import { inflateSync } from "node:zlib";

export interface Entry {
  /** From the root of its site. */
  location: string;
  /** What a link to it says. */
  title: string;
}

/** Another site's targets, by type and then by name. */
export interface Inventory {
  project: string;
  types: Map<string, Map<string, Entry>>;
  /** Its labels and terms likewise, by their names in lower case. */
  caseless: Map<string, Map<string, Entry>>;
}

export const LARGEST = 256 * 2 ** 20;

/** Labels and terms match in any case, if none is spelled the same. */
const isCaseless = (type: string): boolean => type === "std:label" || type === "std:term";

/** A line is `name type priority location title`. The name and title may hold spaces, and the location may be empty. */
function parseLine(line: string): [type: string, name: string, entry: Entry] | undefined {
  const fields = line.split(" ");
  const at = fields.findIndex(
    (field, index) => index > 0 && field.includes(":") && /^-?\d+$/.test(fields[index + 1] ?? ""),
  );
  const [type, , location, ...title] = at < 0 ? [] : fields.slice(at);
  if (type === undefined || location === undefined) return undefined;
  const name = fields.slice(0, at).join(" ");
  return [
    type,
    name,
    { location: location.replace(/\$$/, () => name), title: title.join(" ").replace(/^-?$/, () => name) },
  ];
}

function inflate(bytes: Uint8Array): string {
  try {
    return inflateSync(bytes, { maxOutputLength: LARGEST }).toString();
  } catch {
    throw new Error("its compressed part is damaged or too large");
  }
}

/** The parts of an `objects.inv` file of version 2. Throws if it is none, with the cause. */
export function unpack(bytes: Uint8Array): { project: string; body: string } {
  const start = Buffer.from(bytes.subarray(0, 4096)).toString("latin1");
  const [header, project = "", version = ""] =
    /^# Sphinx inventory version 2\r?\n# Project: ?(.*)\r?\n# Version: ?(.*)\r?\n#.*zlib.*\r?\n/.exec(
      start,
    ) ?? [];
  if (header === undefined) throw new Error("it is not a Sphinx inventory of version 2");
  return {
    project: Buffer.from(`${project} ${version}`.trim(), "latin1").toString(),
    body: inflate(bytes.subarray(header.length)),
  };
}

/** Of two entries for one name, the first counts. */
function enter(types: Inventory["types"], type: string, name: string, entry: Entry): void {
  const names = types.get(type) ?? new Map<string, Entry>();
  types.set(type, names);
  if (!names.has(name)) names.set(name, entry);
}

export function parseInventory(bytes: Uint8Array): Inventory {
  const { project, body } = unpack(bytes);
  const inventory: Inventory = { project, types: new Map(), caseless: new Map() };
  for (const line of body.split("\n")) {
    const [type, name, entry] = parseLine(line.trimEnd()) ?? [];
    if (type === undefined || name === undefined || !entry) continue;
    enter(inventory.types, type, name, entry);
    if (isCaseless(type)) enter(inventory.caseless, type, name.toLowerCase(), entry);
  }
  return inventory;
}
