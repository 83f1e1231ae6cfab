import type { NodeOf } from "@shedu/doctree";
import { highlightedLines, type Line, plainLines } from "@shedu/highlight";
import type { ElementContent } from "hast";
import { escapeHtml, verbatim } from "../markup.js";
import { serialize } from "../serialize.js";
import { hasMarks, lineElements, noteLinks, withoutNoteMarkers } from "./code-lines.js";
import { element, type Handler, type State, text } from "./state.js";

export const code: Handler<"code"> = (typed, state) => {
  const node = state.themed ? withoutNoteMarkers(typed) : { ...typed, notes: undefined };
  if (hasMarks(node)) state.extras.add("marks");
  const { lang, title, firstLine, value } = node;
  const content = element("code", { className: lang ? [`language-${lang}`] : undefined });
  state.codeBlocks.push({ node, element: content });
  const block = element("pre", {}, [content]);
  if (firstLine !== undefined) {
    const digits = String(firstLine + value.split("\n").length - 1).length;
    block.properties = {
      className: ["numbered"],
      style: `counter-reset:line ${firstLine - 1};--digits:${digits}`,
    };
  }
  const heading = title ? [element("p", { className: ["code-title"] }, [text(title)]), text("\n")] : [];
  return element("div", { className: ["code"] }, [...heading, block]);
};

function htmlOf(tokens: Line): string {
  let line = "";
  for (const [value, kind] of tokens)
    line += kind ? `<span class="${kind}">${escapeHtml(value)}</span>` : escapeHtml(value);
  return line;
}

function asText(lines: string[], node: NodeOf<"code">, state: State): ElementContent[] {
  const elementOf = lineElements(node);
  const written = lines.map((line, index) => {
    const around = elementOf(index + 1);
    if (!around) return line;
    const links = serialize(noteLinks(node, index + 1, state));
    return `<${around.tag} class="${around.classes.join(" ")}">${line}${links}</${around.tag}>`;
  });
  return [verbatim(written.join("\n"))];
}

function asElements(lines: Line[], node: NodeOf<"code">, state: State): ElementContent[] {
  const elementOf = lineElements(node);
  return lines.flatMap((tokens, index) => {
    const line = tokens.map(([value, kind]) =>
      kind ? element("span", { className: [kind] }, [text(value)]) : text(value),
    );
    const around = elementOf(index + 1);
    const links = noteLinks(node, index + 1, state);
    return [
      ...(index > 0 ? [text("\n")] : []),
      ...(around ? [element(around.tag, { className: around.classes }, [...line, ...links])] : line),
    ];
  });
}

async function linesOf<Shaped>(
  node: NodeOf<"code">,
  shape: (line: Line) => Shaped,
  { themed, output }: State,
): Promise<Shaped[]> {
  return (themed && (await highlightedLines(node, shape, output))) || plainLines(node.value).map(shape);
}

/** Highlights the code blocks of a tree. Tokens become hast `elements` only for rehype plugins to see. */
export async function fillCodeBlocks(state: State, form: "text" | "elements"): Promise<void> {
  for (const { node, element } of state.codeBlocks) {
    element.children =
      form === "text"
        ? asText(await linesOf(node, htmlOf, state), node, state)
        : asElements(await linesOf(node, (line) => line, state), node, state);
  }
}
