import { type NodeOf, type Root, walk } from "@shedu/doctree";

/** The class of a block that is to show its flags. */
export const KEEPS_FLAGS = "doctest-flags";

const SHOWN_AS_IT_IS = [KEEPS_FLAGS, "output", "problem"];

/** Comments that speak to Python's test runner, and not to the reader. */
export const withoutFlags = (code: string): string =>
  code.replace(/(?<![ \t])[ \t]*#[ \t]*doctest:.*$/gm, "").replace(/^[ \t]*<BLANKLINE>$/gm, "");

export const isSession = ({ lang, value }: NodeOf<"code">): boolean =>
  /^(pycon3?|python-console)$/i.test(lang ?? "") ||
  (/^(py3?|python3?|default)$/i.test(lang ?? "") && value.startsWith(">>>"));

/** Leaves the flags out of every interactive session, however it came to the page. */
export function hideDoctestFlags(tree: Root): void {
  walk(tree, (node) => {
    if (
      node.type === "code" &&
      isSession(node) &&
      !node.classes?.some((name) => SHOWN_AS_IT_IS.includes(name))
    )
      node.value = withoutFlags(node.value);
    return node.type !== "paragraph";
  });
}
