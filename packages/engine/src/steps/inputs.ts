/** Something that a step read, and its hash at the time. */
export type Input = [key: string, hash: string];

/** Each kind of input, and how `--explain` words a change in it. */
const KINDS = {
  file: (path: string): string => `${path} changed`,
  exists: (path: string): string => `${path} appeared or disappeared`,
  list: (folder: string): string => `files came or went in ${folder}`,
  probe: (path: string): string => `${path} changed`,
  written: (path: string): string => `${path} is not as it was written`,
  route: (path: string): string => `${path} leads elsewhere`,
  environment: (name: string): string => (name ? `the variable ${name} changed` : "the environment changed"),
  execute: (): string => "--no-exec was switched",
  builder: (): string => "the builder changed",
  draft: (): string => "its generated content changed",
  tree: (): string => "its content changed",
  result: (page: string): string => `the page ${page} changed`,
  owner: (file: string): string => `the page of ${file} changed`,
  facts: (collection: string): string => `the facts "${collection}" changed`,
  of: (collection: string, page: string): string => `the facts "${collection}" of ${page} changed`,
  find: (collection: string, key: string): string => `"${key}" changed in the facts "${collection}"`,
  query: (name: string): string => `the answer to "${name}" changed`,
} as const;

export type InputKind = keyof typeof KINDS;

/** Whether an input comes from outside the build, and not from one of its steps. */
export const isExternal = (key: string): boolean =>
  /^(?:file|exists|list|written|route|environment|execute):/.test(key);

/** Whether an input is derived from the facts alone. */
export const isLookup = (key: string): boolean => /^(?:query|of|find|facts|owner):/.test(key);

export const inputKey = (kind: InputKind, name = "", argument?: string): string =>
  argument === undefined ? `${kind}:${name}` : `${kind}:${name}\0${argument}`;

export function parseInputKey(key: string): [kind: InputKind, name: string, argument: string] {
  const colon = key.indexOf(":");
  const separator = key.indexOf("\0");
  const kind = key.slice(0, colon) as InputKind;
  return separator < 0
    ? [kind, key.slice(colon + 1), ""]
    : [kind, key.slice(colon + 1, separator), key.slice(separator + 1)];
}

export function describeChange(key: string): string {
  const [kind, name, argument] = parseInputKey(key);
  return KINDS[kind](name, argument);
}
