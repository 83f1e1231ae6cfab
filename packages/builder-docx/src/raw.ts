import type { NodeOf } from "@shedu/doctree";
import { ImportedXmlComponent, type ParagraphChild } from "docx";
import type { State } from "./state.js";

/** Raw WordprocessingML. Word opens no file that holds broken XML, so that is reported and left out. */
export function rawXml(node: NodeOf<"raw">, { book }: State): ParagraphChild[] {
  try {
    ImportedXmlComponent.fromXmlString(`<raw>${node.value}</raw>`);
    return [book.verbatim(node.value)];
  } catch (error) {
    const [cause] = (error instanceof Error ? error.message : String(error)).split("\n");
    book.output.warn(`This is not well-formed XML: ${cause}`, { rule: "bad-raw", at: node });
    return [];
  }
}
