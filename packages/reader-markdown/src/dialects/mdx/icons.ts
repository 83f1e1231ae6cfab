import { type Inline, type Json, n } from "@shedu/doctree";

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

/** An icon is decoration, so one that has no likeness is left out. */
export function iconOf(name: Json | undefined): Inline | undefined {
  const octicon = OCTICONS.get(name);
  return octicon ? { ...n.role("octicon", octicon), children: [] } : undefined;
}
