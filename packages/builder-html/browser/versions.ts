// Fills the version switcher from `versions.json`, and marks an old version with a banner.
import { create } from "./create.js";
import { readSettings } from "./settings.js";
import { latestOf, readVersions, type Version } from "./versions/read-versions.js";

/** What `src/layout/header.ts` writes. */
type Settings = Record<"url" | "page" | "label" | "notice" | "action", string> & {
  current?: string;
  subfolder?: string;
};

/** A link to the same page in another version, which goes to that version's home if the page is not there. */
function linkTo(
  { roots: [home] }: Version,
  text: string,
  { subfolder = "", page }: Settings,
): HTMLAnchorElement {
  const link = create("a", { href: home + subfolder + page }, text);
  link.addEventListener("click", async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    // Another origin may refuse to say, and then the page is worth a try.
    const answer = await fetch(link.href, { method: "HEAD" }).catch(() => undefined);
    location.assign(answer?.ok === false ? home : link.href + location.search + location.hash);
  });
  return link;
}

function warnOfAge(current: Version, latest: Version, settings: Settings): void {
  const notice = settings.notice.replace("{version}", () => current.title);
  const content = create("p", {}, notice, " ", linkTo(latest, settings.action, settings));
  const banner = create("aside", { class: "site-banner old-version", "aria-label": settings.label }, content);
  document.querySelector(".page-top")?.prepend(banner);
}

async function fill(switcher: HTMLDetailsElement): Promise<void> {
  const settings: Settings = JSON.parse(switcher.dataset.settings ?? "{}");
  // The versions are those of the whole site, which a translation is a folder of.
  const root = new URL(settings.subfolder ? ".." : ".", readSettings().root).href;
  const listUrl = new URL(settings.url, root).href;
  const versions = readVersions(await (await fetch(listUrl, { cache: "no-cache" })).json(), listUrl);
  const latest = latestOf(versions);
  const current = versions.find(({ names, roots }) =>
    settings.current === undefined ? roots.includes(root) : names.includes(settings.current),
  );
  const items = versions.map((version) => {
    const link = linkTo(version, version.title, settings);
    if (version === current) link.setAttribute("aria-current", "true");
    return create("li", {}, link);
  });
  const shown = current?.title ?? settings.current;
  const summary = create(
    "summary",
    shown ? { "aria-label": `${settings.label} ${shown}` } : {},
    shown ?? settings.label,
  );
  switcher.append(summary, create("ul", {}, ...items));
  switcher.hidden = false;
  addEventListener("click", (event) => {
    if (!event.composedPath().includes(switcher)) switcher.open = false;
  });
  switcher.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    switcher.open = false;
    summary.focus();
  });
  if (current && versions.indexOf(current) > versions.indexOf(latest)) warnOfAge(current, latest, settings);
}

const switcher = document.querySelector<HTMLDetailsElement>(".site-versions");
// A page that is opened from disk may not read the list.
if (switcher && location.protocol !== "file:")
  fill(switcher).catch((error) => console.warn("The list of versions could not be read.", error));
