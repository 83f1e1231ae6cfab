// Runs in pages that `shedu dev` serves: reloads them when the site changes, and shows its problems.
import { EVENTS_PATH, type PreviewState } from "../src/preview/protocol.js";
import { showProblems } from "./overlay.js";

const SCROLL_KEY = `shedu-scroll:${location.pathname}`;
const servedVersion = document.currentScript?.dataset.version;

function reload(): void {
  sessionStorage.setItem(SCROLL_KEY, String(scrollY));
  location.reload();
}

/** Browsers restore it themselves only roughly, and not at all when the address has a fragment. */
function restoreScroll(): void {
  const saved = sessionStorage.getItem(SCROLL_KEY);
  if (saved === null) return;
  sessionStorage.removeItem(SCROLL_KEY);
  const scroll = (): void => scrollTo({ top: Number(saved), behavior: "instant" });
  scroll();
  addEventListener("load", scroll);
}

function connect(): EventSource {
  const events = new EventSource(EVENTS_PATH);
  events.addEventListener("message", ({ data }) => {
    const { version, problems }: PreviewState = JSON.parse(data);
    if (version === servedVersion) showProblems(problems);
    else reload();
  });
  return events;
}

restoreScroll();
// A browser allows six connections to a host, so hidden tabs give theirs up and catch up when shown.
let events = connect();
document.addEventListener("visibilitychange", () => {
  events.close();
  if (!document.hidden) events = connect();
});
