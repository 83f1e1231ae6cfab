import type { PageInfo, Site } from "@shedu/engine";
import { type NavigationItem, pageNavigation, pageTitle, readingOrder } from "@shedu/standard";

interface PlacedPage extends PageInfo, Pick<NavigationItem, "content"> {
  /** Whether the navigation reaches it. */
  isListed: boolean;
  /** What it stands under, below the home page. */
  ancestors: NavigationItem[];
}

/** The pages for a file that holds the whole site. A page that is there only to be included is not repeated. */
export function pagesInOrder(site: Site): PlacedPage[] {
  return site.ask(readingOrder).flatMap((name) => {
    const page = site.page(name);
    const { ancestors, previous } = site.ask(pageNavigation, name);
    const isListed = name === site.settings.root || previous !== undefined;
    const isSpare = name === "404" || (page?.file !== undefined && site.isIncluded(page.file));
    return page && (isListed || !isSpare)
      ? { ...page, ...pageTitle(site, name), isListed, ancestors: ancestors.slice(1) }
      : [];
  });
}
