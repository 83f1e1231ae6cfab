/** A line of `versions.json`: a folder's name, or an object as mike or the PyData theme has it. */
export type Listed =
  | string
  | { version: string; title?: string; name?: string; url?: string; aliases?: string[]; preferred?: boolean };

export interface Version {
  title: string;
  /** Its own root, and then those of its aliases. Each ends in a slash. */
  roots: [string, ...string[]];
  names: string[];
  /** How sure it is that readers should use this one. */
  preference: number;
}

export function readVersions(listed: Listed[], listUrl: string): Version[] {
  const rootAt = (path: string): string => new URL(path.replace(/\/?$/, "/"), listUrl).href;
  return listed.map((line) => {
    const {
      version,
      title,
      name,
      url,
      aliases = [],
      preferred,
    } = typeof line === "string" ? ({ version: line } as Exclude<Listed, string>) : line;
    const names = [version, ...aliases];
    return {
      title: title ?? name ?? version,
      roots: [rootAt(url ?? `./${version}`), ...aliases.map((alias) => rootAt(`./${alias}`))],
      names,
      preference: preferred ? 3 : names.includes("stable") ? 2 : Number(names.includes("latest")),
    };
  });
}

/** The first of those that are most preferred. The list starts with the newest, so all after it are old. */
export const latestOf = (versions: Version[]): Version =>
  versions.reduce((best, version) => (version.preference > best.preference ? version : best));
