import { n } from "@shedu/doctree";
import type { BlockRule, InlineRule } from "../../dialect.js";
import type { Reading } from "../../reading.js";
import { lastBefore, matchAt } from "../../source.js";
import { badgeOf, cardOf } from "../common/design.js";
import { elementAt } from "../common/elements.js";
import { unclosed } from "../common/limits.js";
import { perText } from "../common/per-text.js";
import { blockUntil } from "../common/rules.js";
import { tablesIn, textIn } from "../common/values.js";
import { type Framework, holder } from "../web/framework.js";
import { htmlParagraph } from "../web/html-text.js";
import { declare, textOfExpression } from "../web/scripts.js";

const SIGNS_OF_VUE = /<[A-Z]\w*[a-z]|\{\{|<template|\s(?:v-|[:@])[a-z-]+=/;
const SCRIPT = /<script\b(?![^>]{0,999}\bsrc=)[^>]{0,999}>/y;
const SCRIPT_END = "</script>";
const INTERPOLATION = /\{\{(.+?)\}\}/sy;

const fencesIn = perText(({ source }) => [...source.text.matchAll(/:{3,}( *v-pre\b)?/g)]);

/** Vue leaves braces alone within a `v-pre` container. */
function isWithinPre(offset: number, reading: Reading): boolean {
  const fences = fencesIn(reading);
  return fences[lastBefore(fences, offset, ({ index }) => index)]?.[1] !== undefined;
}

/** A component whose first slot is its title. */
const titled =
  (depth: 1 | 2): Framework["blocks"][string] =>
  ({ children, text }) => {
    const blocks = children();
    const [first, ...others] = blocks;
    const isTitle = first?.type === "paragraph" && /^\s*<template #title>/.test(text);
    return isTitle ? [{ ...first, type: "heading", depth }, ...others] : blocks;
  };

/** The components of VitePress's default theme. */
export const vue: Framework = {
  blocks: {
    ClientOnly: holder,
    VPTeamPage: holder,
    VPTeamPageTitle: titled(1),
    VPTeamPageSection: titled(2),
    VPTeamMembers({ properties }) {
      const cards = tablesIn(properties.members).map(({ name, title, org, desc, links }) =>
        cardOf({ title: [n.text(textIn(name) ?? "")], url: textIn(tablesIn(links)[0]?.link) }, [
          ...htmlParagraph([title, org].flatMap((part) => textIn(part) ?? []).join(" @ ")),
          ...htmlParagraph(textIn(desc)),
        ]),
      );
      return cards.length > 0 ? [n.directive("features", { body: cards })] : [];
    },
  },
  inlines: {
    Badge: ({ properties, children }) =>
      badgeOf(textIn(properties.type) ?? "tip", textIn(properties.text) ?? children()),
  },
  isTemplate: (element, { source }) => element.name !== "pre" && SIGNS_OF_VUE.test(source.slice(element)),
  place: (address) => address.replace(/^@\//, "/"),
};

/** `<script setup>` is for Vue's compiler, and not for a browser. */
export const script: BlockRule = {
  starts: "<",
  open(line, reading) {
    const { text } = reading.source;
    const opening = line.cursor.match(SCRIPT)?.[0];
    if (!opening) return undefined;
    const end = text.indexOf(SCRIPT_END, line.start + opening.length);
    if (end < 0) return unclosed(line.start, text.length - line.start, reading);
    declare(text.slice(line.start + opening.length, end), reading);
    return blockUntil(end + SCRIPT_END.length, line, () => []);
  },
};

/** `{{ $frontmatter.title }}` */
export const interpolation: InlineRule = {
  opening: "\\{\\{",
  find({ text, start, base }, outer) {
    const [typed, code = ""] = matchAt(INTERPOLATION, text, start) ?? [];
    if (!typed) return unclosed(base + start, text.length - start, outer);
    if (isWithinPre(base, outer)) return undefined;
    const end = start + typed.length;
    return {
      end,
      inner: { start, end },
      read: (_, reading) => n.text(textOfExpression(code, typed, base + start, reading)),
    };
  },
};

/** `<span v-pre>` */
export const verbatim: InlineRule = {
  opening: "<(?=[a-z][^<>]*\\sv-pre\\b)",
  find({ text, start, base }, reading) {
    const end = (elementAt(base + start, reading)?.end ?? Number.POSITIVE_INFINITY) - base;
    if (end > text.length) return undefined;
    return { end, inner: { start, end }, read: ({ source }) => ({ type: "html", value: source }) };
  },
};
