import { recall, remember } from "./storage.js";

const root = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

const isDark = (): boolean => (root.dataset.theme ? root.dataset.theme === "dark" : systemIsDark.matches);

export function applyScheme(scheme = recall("theme")): void {
  if (scheme) root.dataset.theme = scheme;
  else delete root.dataset.theme;
}

/** Choosing the system's own scheme forgets the choice, so that the page follows the system again. */
export function connectSchemeButton(): void {
  const button = document.querySelector(".site-scheme");
  const showState = (): void => button?.setAttribute("aria-pressed", String(isDark()));
  button?.addEventListener("click", () => {
    const wantsDark = !isDark();
    const scheme = wantsDark === systemIsDark.matches ? "" : wantsDark ? "dark" : "light";
    remember("theme", scheme);
    applyScheme(scheme);
    showState();
  });
  const catchUp = (): void => {
    applyScheme();
    showState();
  };
  // The choice may have been made in another tab, or on a later page before going back.
  addEventListener("storage", catchUp);
  addEventListener("pageshow", (event) => event.persisted && catchUp());
  systemIsDark.addEventListener("change", showState);
  showState();
}
