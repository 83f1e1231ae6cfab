import { runcode } from "shedu/runcode";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { textsOf } from "../../../test/support/trees.js";
import { cachedSite, example, needPython, show } from "./examples.js";

const STORED = example("ts", "const sides = [3, 4, 6];", "store");

test("eval puts a value in a sentence, as text, with the variables stored before it", async () => {
  const later = example("ts", "const sides = [5];", "store restore");
  const site = await show(
    `:eval[6 * 7] first.\n\n${STORED}:eval[sides[0]], :eval[Math.hypot(...sides)]{precision=2}, :eval["*a*"].\n\n${later}:::note\n:eval[sides[0]]\n:::`,
  );
  expect(site.messages).toEqual([]);
  expect(textsOf(site.tree(), "paragraph")).toEqual(["42 first.", "3, 7.81, *a*.", "5"]);
});

test("eval takes the language of the last stored example, or the one that it names", async (context) => {
  needPython(context);
  const python = example("python", "side = 7", "store");
  const site = await show(`${STORED}${python}:eval[side // 2] :eval[sides.length]{language=js}`);
  expect(textsOf(site.tree(), "paragraph")).toEqual(["3 3"]);
});

test.for([
  [":eval[sides.size]", "The expression is undefined"],
  [":eval[size]", "size is not defined"],
  [":eval[1 +]", "SyntaxError"],
  [":eval[1]{language=sh}", "not in sh"],
])("%s is reported at its line", async ([role, cause]) => {
  const { messages } = await show(`${STORED}Text\nand ${role}`);
  expect(messages).toEqual([expect.stringMatching(new RegExp(`^index.md:8:.*${cause}`))]);
});

test("a value follows the module that it comes from", async () => {
  const site = cachedSite({
    "index.md": `${example("ts", 'import { side } from "./side.ts";', "store")}It is :eval[side] long.`,
    "side.ts": "export const side = 1;",
  });
  await site.rebuild();
  await site.rebuild({ "side.ts": "export const side = 2;" });
  expect(site.page("index")).toContain("It is 2 long.");
});

test("without running anything, eval shows its expression", async () => {
  const site = await buildSite({ "index.md": ":eval[6 * 7]" }, { plugins: [runcode()], exec: false });
  expect(textsOf(site.tree(), "inlineCode")).toEqual(["6 * 7"]);
});
