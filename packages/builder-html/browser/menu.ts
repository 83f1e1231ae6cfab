const FOCUSABLE = "a[href], button, input, select, summary, textarea, [tabindex]";

/** The phone's menu covers the page, so while it is open Tab goes round within it. Escape closes it. */
export function keepFocusInMenu(): void {
  const menu = document.querySelector<HTMLElement>(".site-sidebar");
  if (!menu?.hidePopover) return;
  const isOpen = (): boolean => menu.matches(":popover-open");

  addEventListener("keydown", (event) => {
    if (event.key !== "Tab" || !isOpen() || document.querySelector("dialog[open]")) return;
    const stops = [...menu.querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
      (stop) => stop.tabIndex >= 0 && !stop.matches(":disabled") && stop.getClientRects().length > 0,
    );
    const [first, last] = event.shiftKey ? [stops.at(-1), stops[0]] : [stops[0], stops.at(-1)];
    const { activeElement } = document;
    if (activeElement !== last && menu.contains(activeElement)) return;
    event.preventDefault();
    first?.focus();
  });

  // On a wider screen it is the sidebar, and has no button to close it.
  addEventListener("resize", () => {
    if (isOpen() && !document.querySelector(".site-menu")?.getClientRects().length) menu.hidePopover();
  });
  // A link within the page, as all are in `singlehtml`, would leave it covering what it leads to.
  addEventListener("hashchange", () => isOpen() && menu.hidePopover());
}
