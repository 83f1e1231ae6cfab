/** One statement of a diagram, and the line that it is on, counted from 1. */
export interface Statement {
  text: string;
  line: number;
}

export interface Diagram {
  /** The first names its kind. */
  statements: Statement[];
  title?: string;
  description?: string;
}

const FRONT_MATTER = /^\s*---\n.*?\n\s*---$/ms;
const SETTINGS = /%%\{.*?\}%%/gs;
const TITLE = /^\s*title:\s*["']?(.*?)["']?\s*$/m;
const ACCESSIBLE = /^[ \t]*acc(Title|Descr)\s*(?::(.*)|\{([^}]*)\})/gm;

const blank = (text: string): string => text.replace(/[^\n]/g, "");

/** Takes out the front matter, the comments and the words for assistive tools. */
export function readDiagram(source: string): Diagram {
  const frontMatter = /^\s*---\n/.test(source) ? (FRONT_MATTER.exec(source)?.[0] ?? "") : "";
  const described = [...source.matchAll(ACCESSIBLE)].map(([, , short, long]) => (short ?? long ?? "").trim());
  const body =
    blank(frontMatter) + source.slice(frontMatter.length).replace(SETTINGS, blank).replace(ACCESSIBLE, blank);
  const statements = body
    .split("\n")
    .map((text, index) => ({ text: text.trim(), line: index + 1 }))
    .filter(({ text }) => text && !text.startsWith("%%"));
  return {
    statements,
    title: TITLE.exec(frontMatter)?.[1],
    description: described.join(". ").replace(/\s+/g, " ") || undefined,
  };
}

/** A diagram as the renderer can read it, and the statements that it had to go without. */
export interface Rewritten {
  lines: string[];
  skipped: Statement[];
}
