import type { RenderError } from "@viz-js/viz";

export interface Problem {
  level: "error" | "warning";
  message: string;
  /** Counted from the start of the DOT text. */
  line?: number;
}

/** Graphviz has no fonts here and estimates the width of text. An author can do nothing about that. */
const ABOUT_FONTS = /no hard-coded metrics|no value for width of/;

/** Lines that only go on with the message before them. */
const CONTINUATION = /^(\.\.\. |in label of )/;

/** How messages quote the text at fault, when they give no line or one that counts from elsewhere. */
const CULPRITS = [
  /String starting:(.+)/,
  /\.\.\. (.+?) \.\.\./,
  /unknown shape (\S+)/,
  /^(.+) is not a known color/,
  /while opening (.+)/,
  /"([^"]+)"/,
];

const STRINGS_AND_COMMENTS = /"(?:[^"\\]|\\.)*"|<(?:[^<>]|<[^<>]*>)*>|\/\*.*?\*\/|\/\/[^\n]*|^#[^\n]*/gms;

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split("\n").length;

function lineOf(message: string, dot: string): number | undefined {
  const stated = /^syntax .*? in line (\d+)(?! scanning)/.exec(message)?.[1];
  if (stated && !message.includes("String starting:"))
    return Math.min(Number(stated), lineAt(dot, dot.length));
  const culprit = CULPRITS.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  return culprit && dot.includes(culprit) ? lineAt(dot, dot.indexOf(culprit)) : undefined;
}

/** Graphviz draws the first graph, and says nothing of any text after it. */
function surplusOf(dot: string): Problem[] {
  const bare = dot.replace(STRINGS_AND_COMMENTS, (text) => text.replace(/[^\n]/g, " "));
  let depth = 0;
  for (const { 0: brace, index } of bare.matchAll(/[{}]/g)) {
    depth += brace === "{" ? 1 : -1;
    if (depth > 0) continue;
    const rest = bare.slice(index + 1).search(/[^\s;]/);
    const message = "the text after the end of the graph is not drawn.";
    return rest < 0 ? [] : [{ level: "warning", message, line: lineAt(dot, index + 1 + rest) }];
  }
  return [];
}

export function problemsOf(errors: readonly RenderError[], dot: string): Problem[] {
  const problems: Problem[] = [];
  for (const { level = "error", message } of errors) {
    const last = problems.at(-1);
    if (last && CONTINUATION.test(message)) last.message += ` ${message}`;
    else if (!ABOUT_FONTS.test(message)) problems.push({ level, message });
  }
  const located = problems.map(({ level, message }) => ({
    level,
    message: `${message.replace(/\n.*/s, "").replace(/ in line \d+( of input)?|\.$/g, "")}.`,
    line: lineOf(message, dot),
  }));
  return located.some(({ level }) => level === "error") ? located : [...located, ...surplusOf(dot)];
}
