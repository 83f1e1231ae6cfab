import { create } from "./create.js";
import { targetOf } from "./page-contents.js";
import { recall, remember } from "./storage.js";

interface Tab {
  /** What the tabs that switch with it have in common. */
  key: string;
  button: HTMLButtonElement;
  panel: HTMLElement;
}

interface TabSet {
  group: string | undefined;
  tabs: Tab[];
}

function show({ tabs }: TabSet, chosen: Tab | undefined): void {
  if (!chosen) return;
  for (const tab of tabs) {
    tab.button.setAttribute("aria-selected", String(tab === chosen));
    tab.button.tabIndex = tab === chosen ? 0 : -1;
    tab.panel.hidden = tab !== chosen;
  }
}

const showKeyed = (set: TabSet, key: string | null | undefined): void =>
  show(
    set,
    set.tabs.find((tab) => tab.key === key),
  );

/** A button cannot hold a link, and the title keeps its anchors. */
function copyOf(title: Element): Node[] {
  const copy = title.cloneNode(true) as Element;
  for (const link of copy.querySelectorAll("a")) link.replaceWith(...link.childNodes);
  for (const anchor of copy.querySelectorAll("[id]")) anchor.removeAttribute("id");
  return [...copy.childNodes];
}

/** Without scripts the panels stand one under another. This puts their titles in a row of buttons. */
function buildTabSet(container: HTMLElement, setIndex: number): TabSet {
  const panels = [...container.querySelectorAll<HTMLElement>(":scope > .tab")];
  const tabs = panels.map((panel, index): Tab => {
    const title = panel.querySelector(":scope > .title");
    const key = panel.dataset.key ?? title?.textContent ?? String(index + 1);
    const id = `shedu:tab-${setIndex}-${index}`;
    panel.id ||= `${id}-panel`;
    panel.setAttribute("role", "tabpanel");
    panel.setAttribute("aria-labelledby", id);
    const button = create("button", { id, type: "button", role: "tab", "aria-controls": panel.id });
    button.append(...(title ? copyOf(title) : [key]));
    button.classList.add(...[...(title?.classList ?? [])].filter((name) => name !== "title"));
    return { key, button, panel };
  });
  container.prepend(create("div", { role: "tablist" }, ...tabs.map(({ button }) => button)));
  return { group: container.dataset.group, tabs };
}

function choose(sets: TabSet[], set: TabSet, tab: Tab): void {
  const { top } = tab.button.getBoundingClientRect();
  if (set.group !== undefined) {
    remember(`tabs:${set.group}`, tab.key);
    for (const other of sets) if (other.group === set.group) showKeyed(other, tab.key);
  }
  show(set, tab);
  // Sets further up may have changed height.
  scrollBy(0, tab.button.getBoundingClientRect().top - top);
  tab.button.focus();
}

function neighbour({ tabs }: TabSet, index: number, key: string): Tab | undefined {
  const forward = document.dir === "rtl" ? -1 : 1;
  const wanted = new Map([
    ["ArrowRight", index + forward],
    ["ArrowLeft", index - forward],
    ["Home", 0],
    ["End", -1],
  ]).get(key);
  return wanted === undefined ? undefined : tabs.at(wanted % tabs.length);
}

/** Opens the tabs and collapses that hide what the URL points to. */
function revealTarget(sets: TabSet[]): void {
  const target = targetOf(location.hash);
  if (!target) return;
  const hiders = sets.filter(({ tabs }) => tabs.some(({ panel }) => panel.hidden && panel.contains(target)));
  for (const set of hiders)
    show(
      set,
      set.tabs.find(({ panel }) => panel.contains(target)),
    );
  const folded = [...document.querySelectorAll<HTMLDetailsElement>("main details:not([open])")].filter(
    (details) => details.contains(target),
  );
  for (const details of folded) details.open = true;
  if (hiders.length + folded.length > 0) target.scrollIntoView();
}

export function connectTabs(): void {
  const sets = [...document.querySelectorAll<HTMLElement>(".tabs")].map(buildTabSet);
  for (const set of sets) {
    show(set, set.tabs.find(({ panel }) => "selected" in panel.dataset) ?? set.tabs[0]);
    // The address may choose too: `?language=python`.
    if (set.group !== undefined)
      showKeyed(set, new URLSearchParams(location.search).get(set.group) ?? recall(`tabs:${set.group}`));
    for (const [index, tab] of set.tabs.entries()) {
      tab.button.addEventListener("click", () => choose(sets, set, tab));
      tab.button.addEventListener("keydown", (event) => {
        const next = event.altKey || event.metaKey ? undefined : neighbour(set, index, event.key);
        if (!next) return;
        event.preventDefault();
        choose(sets, set, next);
      });
    }
  }
  addEventListener("hashchange", () => revealTarget(sets));
  revealTarget(sets);
}
