import type { Root } from "@shedu/doctree";
import { markdownToMdast } from "satteri";
import type { Parser } from "../reading.js";

const OPTIONS = { features: { gfm: true, frontmatter: false } };

/** Importing this module fails on a platform that satteri has no binary for. */
export const satteri: Parser = (text) => markdownToMdast(text, OPTIONS) as Root;
