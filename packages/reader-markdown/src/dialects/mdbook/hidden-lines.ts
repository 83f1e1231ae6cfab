import type { NodeOf } from "@shedu/doctree";
import { entryOf } from "../common/values.js";

const HIDDEN_IN_RUST = /^\s*#(?: |$)/;

/** Takes out the lines that are there only to make an example compile. */
export function hideLines(code: NodeOf<"code">, prefixes: Record<string, string> = {}): void {
  const language = code.lang ?? "";
  const prefix = /(?:^|[\s,])hidelines=([^\s,]+)/.exec(code.meta ?? "")?.[1] ?? entryOf(prefixes, language);
  const lines = code.value.split("\n");
  if (language === "rust")
    code.value = lines
      .flatMap((line) => (HIDDEN_IN_RUST.test(line) ? [] : line.replace(/^(\s*)##/, "$1#")))
      .join("\n");
  else if (prefix) code.value = lines.filter((line) => !line.trimStart().startsWith(prefix)).join("\n");
}
