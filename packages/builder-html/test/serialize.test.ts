import fc from "fast-check";
import type { ElementContent } from "hast";
import { toHtml } from "hast-util-to-html";
import { expect, test } from "vitest";
import { serialize } from "../src/serialize.js";

const text = fc.string({ unit: fc.constantFrom(..."aaaab <>&\"'`=\0\né"), maxLength: 4 });
const value = fc.oneof(
  text,
  fc.array(text, { maxLength: 2 }),
  fc.constantFrom(undefined, null, true, false, 2),
);

const { node } = fc.letrec<{ node: ElementContent }>((tie) => ({
  node: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.constantFrom("text", "raw", "comment"), value: text }),
    fc.record({
      type: fc.constant("element"),
      tagName: fc.constantFrom("a", "p", "pre", "td", "br", "script", "svg"),
      properties: fc.dictionary(fc.constantFrom("id", "className", "href", "ariaLabel", "hidden"), value, {
        maxKeys: 2,
      }),
      children: fc.array(tie("node"), { maxLength: 3 }),
    }),
  ),
}));

test("any tree is written just as rehype would write it", () => {
  const settings = { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } };
  fc.assert(
    fc.property(node, (tree) => serialize(tree) === toHtml(tree, settings)),
    { seed: 1, numRuns: 3000 },
  );
  expect(serialize({ type: "text", value: "a < b" })).toBe("a &lt; b");
});
