// Gives each branch of the sidebar a button that opens and closes it. What a closed one holds is loaded then.
import { create } from "./create.js";
import { loadScript } from "./load-script.js";
import { readSettings } from "./settings.js";

const { root } = readSettings();

async function load(item: HTMLElement): Promise<void> {
  const template = create("template");
  template.innerHTML = await loadScript<string>(`${root}_shedu/branches/${item.dataset.branch}.js`);
  for (const link of template.content.querySelectorAll("a"))
    link.href = new URL(link.getAttribute("href") ?? "", root).href;
  addButtons(template.content);
  // A second click may have been quicker.
  if (!item.querySelector("ul")) item.append(template.content);
}

function addButton(item: HTMLElement): void {
  const entry = item.querySelector<HTMLElement>("a, span");
  const button = create("button", {
    type: "button",
    "aria-label": entry?.textContent ?? "",
    "aria-expanded": String(item.matches(".open")),
  });
  button.addEventListener("click", async () => {
    const opens = item.matches(".closed");
    try {
      if (!item.querySelector("ul")) await load(item);
    } catch {
      // Its own page shows it open.
      return entry?.click();
    }
    item.className = opens ? "open" : "closed";
    button.setAttribute("aria-expanded", String(opens));
  });
  entry?.after(button);
}

function addButtons(within: ParentNode): void {
  for (const item of within.querySelectorAll<HTMLElement>("li.open, li[data-branch]")) addButton(item);
}

const sidebar = document.querySelector(".site-sidebar");
if (sidebar) addButtons(sidebar);
