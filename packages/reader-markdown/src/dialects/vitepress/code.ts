import type { NodeOf } from "@shedu/doctree";
import { editLines, withNotations, withoutTwoslash } from "../web/code-marks.js";
import type { VitepressOptions } from "./options.js";

/** `[title]`, `:line-numbers=2`, and the comments that mark lines. */
export function finishCode(code: NodeOf<"code">, { lineNumbers }: VitepressOptions): void {
  // A fence may have a title and no language.
  if (code.lang?.startsWith("["))
    Object.assign(code, { lang: null, meta: `${code.lang} ${code.meta ?? ""}` });
  if (code.lang) code.lang = code.lang.replace(/-vue$/, "");
  const meta = code.meta ?? "";
  const title = /\[(.+)\]/.exec(meta)?.[1];
  if (title) code.title = title;
  const [numbers, isOff, first = 1] = /(no-)?line-numbers(?:=(\d+))?/.exec(meta) ?? [];
  if ((numbers || lineNumbers) && !isOff) code.firstLine = Number(first);
  if (/\btwoslash\b/.test(meta)) editLines(code, withoutTwoslash);
  if (code.value.includes("[!code ")) editLines(code, withNotations);
}
