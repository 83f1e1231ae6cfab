import { didYouMean } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

test("a long list gives the same suggestions through its index", () => {
  const names = Array.from(
    { length: 3000 },
    (_, index) => `guide/${((index + 1) * 2654435761).toString(36)}`,
  );
  const typed = names
    .filter((_, index) => index % 97 === 0)
    .map((name) => name.replace(/(.)(.)(.)$/, "$2$1$3"));
  const indexed = Object.freeze([...names]);
  expect(typed.map((name) => didYouMean(name, indexed))).toEqual(
    typed.map((name) => didYouMean(name, names)),
  );
});

test("a suggestion is near what was typed, or the same file in another folder", async () => {
  const links = ["guide.md#json-output", "guide.md#billing", "handbook/kettle.md", "giude.md"];
  const { messages } = await buildSite({
    "index.md": links.map((link) => `[a](${link})`).join("\n"),
    "guide.md": "# Guide\n## Billing and plans",
    "x/kettle.md": "",
  });
  expect(messages.map((message) => /Did you mean "(.*)"/.exec(message)?.[1])).toEqual([
    undefined,
    "billing-and-plans",
    "x/kettle.md",
    "guide.md",
  ]);
});

test("a name that is wrapped in the source is whole in the message", async () => {
  const { messages } = await buildSite({ "index.rst": "See :ref:`hard\nwater`." });
  expect(messages).toEqual(['index.rst:1:5: warning: There is no label "hard water". [broken-reference]']);
});
