import { isRightToLeft } from "@shedu/writing";
import type { IParagraphStyleOptions, IStylesOptions } from "docx";

/** Lengths are in twentieths of a point, and the sizes of type in half points. */
export const STEP = 400;

export const COLORS = {
  accent: "1F4E8C",
  muted: "5A6272",
  rule: "C9CED8",
  shade: "F3F5F8",
  stress: "FFF1B8",
};

/** For each kind of token in code, the character style that pandoc gives the like, in the website's colours. */
export const TOKEN_STYLES: Readonly<Record<string, { id: string; color: string }>> = {
  c: { id: "CommentTok", color: "5D6675" },
  k: { id: "KeywordTok", color: "A3258B" },
  s: { id: "StringTok", color: "136C39" },
  n: { id: "ConstantTok", color: "A14400" },
  f: { id: "FunctionTok", color: "2450C7" },
  t: { id: "DataTypeTok", color: "09687A" },
  p: { id: "AttributeTok", color: "6339BD" },
  h: { id: "RegionMarkerTok", color: "2450C7" },
  i: { id: "InformationTok", color: "136C39" },
  d: { id: "ErrorTok", color: "C4372F" },
};

const MONOSPACE = "Consolas";
const HEADING_SIZES = [40, 30, 25, 22, 22, 22, 22, 22, 22];

export const isIndented = (style = ""): boolean => ["BodyTextIndent", "Definition", "Quote"].includes(style);

export const DEEPEST_HEADING = HEADING_SIZES.length;

function heading(level: number): Omit<IParagraphStyleOptions, "id"> {
  return {
    name: `heading ${level}`,
    basedOn: "Normal",
    next: "Normal",
    quickFormat: true,
    run: { size: HEADING_SIZES[level - 1], bold: true, italics: level > 4, color: COLORS.accent },
    paragraph: {
      keepNext: true,
      keepLines: true,
      outlineLevel: level - 1,
      spacing: { before: level < 3 ? 360 : 260, after: level === 1 ? 200 : 100 },
    },
  };
}

const style = (name: string, look: Omit<IParagraphStyleOptions, "id">): IParagraphStyleOptions => ({
  id: name.replaceAll(" ", ""),
  name,
  basedOn: "Normal",
  ...look,
});

const contentsEntry = (level: number): IParagraphStyleOptions => ({
  ...style(`toc ${level}`, {
    run: { bold: level === 1 },
    paragraph: {
      indent: { left: (level - 1) * 280 },
      spacing: { before: level === 1 ? 120 : 0, after: 20 },
    },
  }),
  id: `TOC${level}`,
});

/** The names are Word's own where it has one, and otherwise those that pandoc reads. */
export function stylesOf(language: string): IStylesOptions {
  const padding = { style: "single", size: 4, space: 4, color: COLORS.shade } as const;
  return {
    default: {
      document: {
        run: {
          font: "Calibri",
          size: 22,
          language: {
            value: language,
            eastAsia: /^(ja|ko|zh)\b/.test(language) ? language : undefined,
            bidirectional: isRightToLeft(language) ? language : undefined,
          },
        },
        paragraph: { spacing: { after: 130, line: 264, lineRule: "auto" } },
      },
      title: {
        run: { size: 64, bold: true, color: COLORS.accent },
        paragraph: { spacing: { before: 3600, after: 240 } },
      },
      ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((level) => [`heading${level}`, heading(level)])),
      listParagraph: { paragraph: { spacing: { after: 70 } } },
      hyperlink: { run: { color: COLORS.accent, underline: { color: COLORS.rule } } },
      footnoteText: { run: { size: 18 }, paragraph: { spacing: { after: 40, line: 240, lineRule: "auto" } } },
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true },
      ...[7, 8, 9].map((level) => ({ id: `Heading${level}`, ...heading(level) })),
      ...HEADING_SIZES.map((_, index) => contentsEntry(index + 1)),
      style("Subtitle", { run: { size: 28, color: COLORS.muted } }),
      style("TOC Heading", { run: heading(1).run, paragraph: { keepNext: true, spacing: { after: 200 } } }),
      style("Rubric", {
        run: { bold: true },
        paragraph: { keepNext: true, spacing: { before: 160, after: 70 } },
      }),
      style("Box Title", { run: { bold: true }, paragraph: { keepNext: true, spacing: { after: 60 } } }),
      style("Caption", { run: { size: 20, italics: true, color: COLORS.muted } }),
      style("Quote", {
        run: { color: COLORS.muted },
        paragraph: {
          indent: { left: STEP },
          border: { left: { style: "single", size: 18, space: 10, color: COLORS.rule } },
        },
      }),
      style("Definition Term", {
        run: { bold: true },
        paragraph: { keepNext: true, spacing: { after: 30 } },
      }),
      style("Body Text Indent", { paragraph: { indent: { left: STEP } } }),
      style("Definition", { paragraph: { indent: { left: STEP } } }),
      style("Table Text", {
        run: { size: 20 },
        paragraph: { spacing: { before: 40, after: 40, line: 240, lineRule: "auto" } },
      }),
      style("Table Heading", { basedOn: "TableText", run: { bold: true } }),
      style("Gap", {
        run: { size: 2 },
        paragraph: { spacing: { after: 0, line: 160, lineRule: "exact" } },
      }),
      style("Source Code", {
        run: { font: MONOSPACE, size: 18, noProof: true },
        paragraph: {
          spacing: { before: 80, after: 180, line: 240, lineRule: "auto" },
          shading: { type: "clear", fill: COLORS.shade },
          border: { top: padding, left: padding, bottom: padding, right: padding },
        },
      }),
      style("Footer", { run: { size: 18, color: COLORS.muted }, paragraph: { alignment: "center" } }),
    ],
    characterStyles: [
      { id: "VerbatimChar", name: "Verbatim Char", run: { font: MONOSPACE, noProof: true } },
      { id: "LineNumber", name: "line number", run: { color: COLORS.muted } },
      ...Object.values(TOKEN_STYLES).map(({ id, color }) => ({ id, name: id, run: { color } })),
    ],
  };
}
