/** An entry of the config's `nav`. */
export type NavEntry = string | NavItem;

export interface NavItem {
  title?: string;
  page?: string;
  url?: string;
  folder?: string;
  items?: NavEntry[];
  collapsed?: boolean;
  numbered?: boolean;
}

/** The pages that some entries name, at any depth. */
export const pagesOf = (entries: readonly NavEntry[]): string[] =>
  entries.flatMap((entry) =>
    typeof entry === "string" ? entry : [entry.page ?? [], pagesOf(entry.items ?? [])].flat(),
  );
