/** Lets the keyboard reach code, tables and formulas that scroll sideways, without stopping at those that fit. */
export function focusScrollers(): void {
  const observer = new ResizeObserver((entries) => {
    const overflows = entries.map(({ target }) => target.scrollWidth > target.clientWidth);
    for (const [index, { target }] of entries.entries()) {
      if (overflows[index]) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  for (const element of document.querySelectorAll(
    "main :is(pre, table, .table, .equation > .math, .sd-cards-carousel)",
  ))
    observer.observe(element);
}
