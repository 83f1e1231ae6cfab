import { listIn, type Table, tableIn, textIn } from "./data.js";
import { capitalized } from "./wording.js";

export interface Link {
  title: string;
  url: string;
}

/** The header's link to a repository. */
export function repositoryLink(url: string | undefined): Link[] {
  const host = /\/\/(github|gitlab)\.com\//.exec(url ?? "")?.[1];
  const title = host === "github" ? "GitHub" : host ? "GitLab" : "Source";
  return url ? [{ title, url }] : [];
}

const labelOrIcon = ({ label, ariaLabel, icon }: Table): string | undefined =>
  textIn(label ?? ariaLabel) ?? textIn(icon)?.replace(/^.|hub|lab|tube/g, capitalized);

/** Links that a theme shows as icons. `titleOf` finds a name in an entry, and one with none is called after its host. */
export const socialLinks = (
  entries: unknown,
  titleOf: (entry: Table) => string | undefined = labelOrIcon,
): Link[] =>
  listIn(entries)
    .map(tableIn)
    .flatMap((entry) => {
      const url = textIn(entry.link ?? entry.href);
      if (!url || !URL.canParse(url)) return [];
      return [{ title: titleOf(entry) ?? (new URL(url).hostname.replace(/^www\./, "") || url), url }];
    });
