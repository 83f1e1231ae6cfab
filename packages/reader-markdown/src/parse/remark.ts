import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { type Data, unified } from "unified";
import type { Parser } from "../reading.js";

/** `syntax` holds the extensions that remark plugins have added. */
export function remarkParser(syntax: Data = {}): Parser {
  const processor = unified().data(syntax).use(remarkParse).use(remarkGfm).freeze();
  return (text) => processor.parse(text);
}
