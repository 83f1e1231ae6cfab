import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@shedu/engine";
import { labelsOf } from "@shedu/writing";
import type { renderMermaidSVG } from "beautiful-mermaid";
import { rewriteFlowchart } from "./flowchart.js";
import { withPlainColors } from "./plain-colors.js";
import { rewriteSequence } from "./sequence.js";
import type { Diagram, Rewritten, Statement } from "./statements.js";

type Render = typeof renderMermaidSVG;

export interface Drawing {
  /** Absent if nothing could be drawn. */
  svg?: string;
  /** The words in it. */
  labels?: string;
  problems: Array<{ line: number; message: string }>;
}

/** The site's own copy, or else one that is installed beside Shedu. It has no entry that `require` can find. */
export async function loadRenderer(page: Page): Promise<Render | undefined> {
  const places = [page.absolutePath("shedu.config.js"), import.meta.url];
  for (const modules of places.flatMap(
    (from) => createRequire(from).resolve.paths("beautiful-mermaid") ?? [],
  )) {
    const folder = join(modules, "beautiful-mermaid");
    if (!existsSync(folder)) continue;
    const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return (await import(pathToFileURL(join(folder, exports["."].import)).href)).renderMermaidSVG;
  }
  return undefined;
}

const asTyped = (statements: Statement[]): Rewritten => ({
  lines: statements.map(({ text }) => text),
  skipped: [],
});

interface Kind {
  name: RegExp;
  rewrite(statements: Statement[]): Rewritten;
  /** The statements and words that need not show in the picture. Without it, `rewrite` knows what is drawn. */
  syntax?: RegExp;
}

const STYLING = String.raw`^(?:direction|classDef|style|linkStyle)\b.*|:::\w+`;
const KINDS: Kind[] = [
  { name: /^(flowchart|graph)\b/, rewrite: rewriteFlowchart },
  {
    name: /^sequenceDiagram\b/,
    rewrite: rewriteSequence,
    syntax:
      /^(?:rect|box|autonumber$|(?:de)?activate)\b.*|^(?:participant|actor|else|and|end|note (?:over|left of|right of))\b|\bas\b|-x/gi,
  },
  {
    name: /^stateDiagram\b/,
    rewrite: asTyped,
    syntax: new RegExp(`${STYLING}|^class .*|^state\\b|\\bas\\b`, "g"),
  },
  {
    name: /^classDiagram$/,
    rewrite: asTyped,
    syntax: new RegExp(`${STYLING}|^(?:class|namespace \\S+)|\\bo(?=--)|(?<=--)o\\b`, "g"),
  },
  { name: /^erDiagram$/, rewrite: asTyped, syntax: /[|}o]{2}(?:--|\.\.)[|{o]{2}|(?<!:\s*)"[^"]*"$/g },
  {
    name: /^xychart\b/,
    rewrite: asTyped,
    syntax: /^(?:bar|line)\b.*|^(?:title|[xy]-axis)|[\d.]+\s*-->\s*[\d.]+/g,
  },
];

const wordsIn = (text: string): string[] =>
  text.replace(/<\/?\w+\s*\/?>(?!>)/g, " ").match(/[\p{L}\p{N}]+/gu) ?? [];

/** The renderer passes over what it does not know, so a statement counts as drawn if all its words are there. */
function undrawn(statements: Statement[], syntax: RegExp, svg: string): Statement[] {
  const written = svg.replace(/<style>.*?<\/style>/gs, "").match(/>[^<>]+<|\sdata-[\w-]+="[^"]*"/g) ?? [];
  const shown = new Set(written.flatMap((text) => text.match(/[\p{L}\p{N}]+/gu) ?? []));
  return statements.filter(({ text }) => wordsIn(text.replace(syntax, " ")).some((word) => !shown.has(word)));
}

const COLORS = {
  bg: "#ffffff",
  fg: "#12151c",
  line: "#6b7385",
  accent: "#2450c7",
  muted: "#4c5464",
  surface: "#f1f4fb",
  border: "#97a6cc",
};

/** It asks no other host for a font. */
const standalone = (svg: string): string =>
  withPlainColors(svg)
    .replace(/^\s*@import url\(.*\n/gm, "")
    .replace(/font-family: 'Inter'[^;]*/, "font-family: Helvetica, Arial, sans-serif");

export function draw({ statements }: Diagram, render: Render): Drawing {
  const [heading] = statements;
  const fail = (message: string): Drawing => ({ problems: [{ line: heading?.line ?? 1, message }] });
  if (!heading) return fail("there is no diagram here.");
  const kind = KINDS.find(({ name }) => name.test(heading.text));
  if (!kind)
    return fail(
      `"${heading.text.split(/\s/)[0]}" cannot be drawn, so its source is shown. These can: flowcharts, XY charts, and sequence, state, class and ER diagrams.`,
    );
  const { lines, skipped } = kind.rewrite(statements);
  try {
    const svg = standalone(render(lines.join("\n"), { ...COLORS, transparent: true, padding: 12 }));
    const missing = [...skipped, ...(kind.syntax ? undrawn(statements.slice(1), kind.syntax, svg) : [])];
    const problems = missing.map(({ text, line }) => ({
      line,
      message: `"${text}" is not drawn, so the source is shown too.`,
    }));
    const labels = labelsOf(svg);
    if (labels) return { svg, labels, problems };
    return problems.length > 0 ? { problems } : fail("there is nothing to draw.");
  } catch (error) {
    return fail(`the diagram cannot be drawn, so its source is shown: ${(error as Error).message}`);
  }
}
