import { scrollToEntry } from "./sidebar.js";

/** The width from which `layout.css` puts the contents beside the page. */
const WIDE = "(min-width: 76rem)";

/** The element that a URL's fragment names. */
export function targetOf(hash: string): HTMLElement | null {
  try {
    return (
      document.getElementById(hash.slice(1)) ?? document.getElementById(decodeURIComponent(hash.slice(1)))
    );
  } catch {
    return null;
  }
}

/** Opens the page's contents on a wide screen, and marks the section that is being read. */
export function followContents(): void {
  const pane = document.querySelector(".page-contents");
  const details = pane?.querySelector("details");
  if (!pane || !details) return;

  const wide = matchMedia(WIDE);
  const fold = (): void => {
    details.open = wide.matches;
  };
  wide.addEventListener("change", fold);
  fold();

  const sections = [...pane.querySelectorAll("a")].map((link) => ({ link, heading: targetOf(link.hash) }));
  const mark = (): void => {
    if (!wide.matches) return;
    // The last sections never reach the top, so at the end of the page all that show count as passed.
    const remaining = document.documentElement.scrollHeight - innerHeight - scrollY;
    const line = 120 + (remaining < 2 && scrollY > 0 ? innerHeight : 0);
    const passed = sections.filter(({ heading }) => (heading?.getBoundingClientRect().top ?? line) < line);
    const chosen = passed.find(
      ({ link, heading }) => link.hash === location.hash && (heading?.getBoundingClientRect().top ?? 0) > 0,
    );
    const current = (chosen ?? passed.at(-1))?.link;
    const previous = pane.querySelector("[aria-current]");
    if (current === previous) return;
    previous?.removeAttribute("aria-current");
    current?.setAttribute("aria-current", "location");
    scrollToEntry(pane, current);
  };
  addEventListener("scroll", mark, { passive: true });
  addEventListener("hashchange", mark);
  mark();
}
