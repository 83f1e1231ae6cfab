import styles from "../assets/overlay.css?bundle";
import type { PreviewProblem } from "../src/preview/protocol.js";

const TAG = "shedu-problems";
const FOLDED_KEY = "shedu-problems-folded";
const MOST_SHOWN = 100;

function element(tag: string, className: string, ...children: Array<string | Node>): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function summarize(problems: PreviewProblem[]): string {
  const counts = (["error", "warning"] as const).map(
    (kind) => [kind, problems.filter(({ severity }) => severity === kind).length] as const,
  );
  return counts
    .flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}${count === 1 ? "" : "s"}` : []))
    .join(", ");
}

function item({ severity, place, message, details }: PreviewProblem): HTMLElement {
  const more = details.length > 0 ? [element("pre", "", details.join("\n"))] : [];
  return element("li", severity, element("code", "", place), element("p", "", message), ...more);
}

/** Shows the problems over the page, errors first. Once folded it stays so, until the problems change. */
export function showProblems(problems: PreviewProblem[]): void {
  document.querySelector(TAG)?.remove();
  if (problems.length === 0) return;
  const sorted = problems.toSorted((left, right) => left.severity.localeCompare(right.severity));
  const identity = sorted.map(({ message }) => message).join("\n");
  const panel = element(
    "details",
    sorted[0]?.severity ?? "",
    element("summary", "", summarize(problems)),
    element("ul", "", ...sorted.slice(0, MOST_SHOWN).map(item)),
  );
  panel.role = "alert";
  panel.toggleAttribute("open", sessionStorage.getItem(FOLDED_KEY) !== identity);
  panel.addEventListener("toggle", () =>
    sessionStorage.setItem(FOLDED_KEY, panel.hasAttribute("open") ? "" : identity),
  );
  const host = document.createElement(TAG);
  host.attachShadow({ mode: "open" }).append(element("style", "", styles), panel);
  document.body.append(host);
}
