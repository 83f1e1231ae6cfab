import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { type PluggableList, unified } from "unified";
import type { Parser } from "../reading.js";

/** Of the plugins, only the syntax that they add is used here. */
export function remarkParser(plugins: PluggableList): Parser {
  const processor = unified().use(remarkParse).use(remarkGfm).use(plugins).freeze();
  return (text) => processor.parse(text);
}
