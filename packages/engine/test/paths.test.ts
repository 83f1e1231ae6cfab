import { win32 } from "node:path";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";
import { isInside, locate, recordedPath } from "../src/files/recorded-paths.js";

test.for([
  ["D:\\site\\docs\\a\\b.md", "a/b.md", true],
  ["d:\\site\\README.md", "../README.md", false],
  ["C:\\shedu\\dist\\theme.css", "C:/shedu/dist/theme.css", false],
  ["\\\\server\\share\\words.txt", "//server/share/words.txt", false],
])("on Windows, %s is recorded so that it is found again", ([path, recorded, inside]) => {
  const folder = "D:\\site\\docs";
  expect([recordedPath(folder, path, win32), recordedPath(folder, recorded, win32)]).toEqual([
    recorded,
    recorded,
  ]);
  expect(win32.relative(locate(folder, recorded, win32), path)).toBe("");
  expect(isInside(recorded, win32)).toBe(inside);
});

test("outputs that differ only by case get a warning", async () => {
  const { messages } = await buildSite({ "index.md": "# Home", "Search.md": "# Catalogue" });
  expect(messages).toEqual([expect.stringMatching(/"Search\.html" and "search\.html" differ only by case/)]);
});
