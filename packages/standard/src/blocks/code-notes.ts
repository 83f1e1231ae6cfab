import { type NodeOf, n, placeOf, walk } from "@shedu/doctree";
import { type Directive, directive, type Page } from "@shedu/engine";

const NUMBERS = String.raw`(?:\(\d+\)!?[ \t]*)+`;
const OPENING = String.raw`(?:#+|\/\/+|--|;+|%+|'|\/\*+|<!--|\{[#-]|\(\*)`;
const CLOSING = String.raw`(?:\*\/|-->|[#-]\}|\*\))`;
/** A comment that holds only numbers goes whole. Of one with words, the numbers go. */
const MARKER = new RegExp(
  String.raw`(?:^|[ \t])${OPENING}[ \t]*${NUMBERS}${CLOSING}?[ \t]*$|(?<=(?:^|\s)(?:#|\/\/|--|;|%).*)[ \t]${NUMBERS}$`,
);

/** Ties the numbers in a code block to their notes. Returns those that it found. */
function annotate(code: NodeOf<"code">, notes: Map<number, NodeOf<"listItem">>, page: Page): number[] {
  code.notes = code.value.split("\n").flatMap((text, index) => {
    const marker = /\(\d+\)/.test(text) ? MARKER.exec(text) : null;
    const numbers = marker?.[0].match(/\d+/g)?.map(Number) ?? [];
    const unknown = numbers.find((number) => !notes.has(number));
    if (unknown !== undefined)
      page.warn(`Line ${index + 1} of the code names note ${unknown}, which the list does not have.`, {
        rule: "code-note",
        at: placeOf(code),
      });
    return numbers.flatMap((number) => {
      const note = notes.get(number);
      if (!marker || !note || unknown !== undefined) return [];
      note.id ??= page.uniqueId("code-note");
      return { line: index + 1, offset: marker.index, number, anchor: note.id };
    });
  });
  return code.notes.map(({ number }) => number);
}

export const codeNotes: Directive = directive({
  description:
    "Code, then a numbered list. A comment such as `# (1)` at the end of a line leads to that item.",
  body: "markup",
  needsBody: true,
  read({ body }, page) {
    const list = body.at(-1);
    if (list?.type !== "list" || !list.ordered) {
      page.warn("The notes must end the directive, as a numbered list.", { rule: "code-note" });
      return body;
    }
    const notes = new Map(list.children.map((item, index) => [(list.start ?? 1) + index, item]));
    const named: number[] = [];
    walk(body.slice(0, -1), (node) => node.type !== "code" || named.push(...annotate(node, notes, page)));
    for (const [number, note] of notes) {
      if (named.includes(number)) continue;
      page.warn(`No line of the code ends in a comment with (${number}).`, { rule: "code-note", at: note });
    }
    return n.container({ classes: ["code-notes"] }, body);
  },
});
