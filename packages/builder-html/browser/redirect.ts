// Runs at a former address, and on a page whose anchors have moved. The query and the fragment go along.
const targets = new Map<string, string>(
  Object.entries(JSON.parse(document.currentScript?.dataset.targets ?? "{}")),
);

function anchor(): string {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

function forward(): void {
  const moved = anchor() ? targets.get(anchor()) : undefined;
  const target = moved ?? targets.get("");
  if (target === undefined) return;
  const url = new URL(target, location.href);
  url.search ||= location.search;
  if (moved === undefined) url.hash ||= location.hash;
  location.replace(url.href.replace(/#$/, ""));
}

forward();
addEventListener("hashchange", forward);

export {};
