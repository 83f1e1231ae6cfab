import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

test("shows each resolved node with its properties, its position and the file that it came from", async () => {
  const site = await buildSite(
    { "index.md": "# T {#t}\n::include[a.inc]", "a.inc": ":ref[t]" },
    { builder: "doctree" },
  );
  const dump = site.text("index.doctree");
  expect(dump).toMatch(/heading\[1\] \(1:1-1:9\).*id: "t"/s);
  expect(dump).toMatch(/xref\[1\] \(1:1-1:8\).*page: "index".*anchor: "t".*typedIn: "a.inc".*text "T"/s);
  expect(dump).not.toContain("undefined");
});
