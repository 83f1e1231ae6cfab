import { type NodeOf, n, textOf, walk } from "@shedu/doctree";
import { joinLines } from "../lines.js";
import type { Parser } from "../parser.js";
import type { Parts } from "./split.js";

/** Several lines that do not end as a sentence does may be commands, which must not be run together. */
const isUnfinished = (text: string): boolean => text.includes("\n") && !/[.!?:。][)"'”’]*$/.test(text);

/** What `read` gives, unless it has a complaint or gives nothing. Then all that it did is undone. */
function attempt<Result>(read: () => Result | undefined, parser: Parser): Result | undefined {
  const lists = [parser.warnings, parser.unknownRoles, parser.entries];
  const lengths = lists.map(({ length }) => length);
  const result = read();
  if (result && parser.warnings.length === lengths[0]) return result;
  for (const [index, list] of lists.entries()) list.length = lengths[index] ?? 0;
  return undefined;
}

/**
 * An unknown directive's body is kept as markup if nothing is wrong with it as that. It may still be code, so it
 * keeps its dashes and quotes, and is left as typed where markup would take its backslashes or line ends.
 */
export function tryContent(call: NodeOf<"directive">, { argument, body }: Parts, parser: Parser): void {
  const title = joinLines(argument);
  const content = attempt(() => {
    const parsed = title.includes("\\") ? undefined : attempt(() => parser.inlines(argument), parser);
    const children = parser.blocks(body);
    const mayBeCode = children.some(
      (block) =>
        block.type === "paragraph" &&
        block.children.every(({ type }) => type === "text" || type === "link") &&
        isUnfinished(textOf(block)),
    );
    const hasEscapes = body.some(({ text }) => text.includes("\\"));
    const hasDirectives = children.some(({ type }) => type === "directive");
    // An argument of several lines is a body with no blank line before it.
    if ((mayBeCode || hasEscapes || argument.length > 1) && !hasDirectives) return undefined;
    return { argumentContent: parsed ?? [n.inlineCode(title)], children };
  }, parser);
  if (!content) return;
  Object.assign(call, content);
  walk([...content.argumentContent, ...content.children], (node) => void parser.record.typeset.delete(node));
}
