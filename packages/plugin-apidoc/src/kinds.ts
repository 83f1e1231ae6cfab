import type { Kind } from "./model.js";

/** The groups in which exports are listed, by the name of each one's index page. */
export const GROUPS = {
  functions: { title: "Functions", kinds: ["function"] },
  classes: { title: "Classes", kinds: ["class"] },
  constants: { title: "Constants", kinds: ["variable", "enum", "namespace"] },
  types: { title: "Types", kinds: ["interface", "type"] },
} satisfies Record<string, { title: string; kinds: Kind[] }>;

export type Group = keyof typeof GROUPS;

export const GROUP_NAMES = Object.keys(GROUPS) as Group[];

export const isIn = (group: Group, { kind }: { kind: Kind }): boolean =>
  (GROUPS[group].kinds as Kind[]).includes(kind);

/** Where an export's group comes among the groups. */
export const groupIndex = (item: { kind: Kind }): number =>
  GROUP_NAMES.findIndex((group) => isIn(group, item));
