import { recall, remember } from "./storage.js";

/** Scrolls a pane, and not the page, until one of its entries shows. */
export function scrollToEntry(pane: Element, entry: Element | null | undefined): void {
  if (!entry) return;
  const outer = pane.getBoundingClientRect();
  const inner = entry.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom)
    pane.scrollTop += inner.top - outer.top - outer.height / 3;
}

/** Keeps the sidebar where the reader left it on the last page, as long as this page's entry shows. */
export function keepSidebarPlace(): void {
  const sidebar = document.querySelector(".site-sidebar");
  if (!sidebar) return;
  const showCurrent = (): void => scrollToEntry(sidebar, sidebar.querySelector("[aria-current]"));
  sidebar.scrollTop = Number(recall("sidebar", "sessionStorage") ?? 0);
  showCurrent();
  sidebar.addEventListener("toggle", showCurrent);
  addEventListener("pagehide", () => remember("sidebar", String(sidebar.scrollTop), "sessionStorage"));
}
