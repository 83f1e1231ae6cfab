import { type Inline, type Json, n } from "@shedu/doctree";
import { warnOnce } from "../common/left-out.js";
import { textIn } from "../common/values.js";
import type { Use } from "../web/framework.js";

/** The Octicons that are like some of Starlight's icons. */
const OCTICONS = new Map<Json | undefined, string>([
  ...["download", "heart", "moon", "pencil", "rocket", "rss", "star", "sun"].map(
    (name) => [name, name] as const,
  ),
  ...Object.entries({
    "add-document": "file-added",
    approve: "check",
    "approve-check": "check",
    "approve-check-circle": "check-circle",
    close: "x",
    comment: "comment",
    document: "file",
    "down-arrow": "arrow-down",
    email: "mail",
    error: "stop",
    external: "link-external",
    github: "mark-github",
    information: "info",
    laptop: "device-desktop",
    "left-arrow": "arrow-left",
    "list-format": "list-unordered",
    magnifier: "search",
    "open-book": "book",
    puzzle: "plug",
    "right-arrow": "arrow-right",
    setting: "gear",
    translate: "globe",
    "up-arrow": "arrow-up",
    warning: "alert",
  }),
]);

/** One that has no likeness is left out. */
export function iconOf(
  { reading: { source, context }, offset }: Use<unknown>,
  typed: Json | undefined,
): Inline | undefined {
  const [octicon, name] = [OCTICONS.get(typed), textIn(typed)];
  if (octicon) return { ...n.role("octicon", octicon), children: [] };
  if (!name) return undefined;
  const report = { rule: "left-out", at: source.place(offset), target: { kind: "icon", name } };
  warnOnce(`The icon "${name}" is left out, since no Octicon is like it.`, report, context);
  return undefined;
}
