import { definePlugin, type NavEntry, type NavigationItem, pageNavigation, readingOrder } from "shedu";
import { buildSite } from "shedu/testing";
import { expect, test } from "vitest";

const PAGES = ["index", "install", "guide/index", "guide/a", "guide/b", "guide/deep/c", "api/x", "api/y"];
const files = Object.fromEntries(PAGES.map((name) => [`${name}.md`, `# ${name.toUpperCase()}`]));

const drawn = (items: NavigationItem[]): string =>
  items
    .map(({ number, title, closed, children }) =>
      [number && `${number} `, title, closed && "+", children.length > 0 && `(${drawn(children)})`]
        .filter(Boolean)
        .join(""),
    )
    .join(", ");

async function navigate(nav: NavEntry[], from = "index", more = {}) {
  const observer = definePlugin({
    name: "observer",
    writeSite(output) {
      output.write("sidebar", drawn(output.ask(pageNavigation, from).sidebar));
      output.write("order", output.ask(readingOrder).join(" "));
    },
  });
  const site = await buildSite({ ...files, ...more }, { nav, plugins: [observer] });
  return { sidebar: site.text("sidebar"), order: site.text("order"), messages: site.messages };
}

test("nav lists pages by name or file, with groups, titles and outside links, and sets the reading order", async () => {
  const nav = [
    { title: "Home", page: "index.md" },
    { title: "Use", items: ["/install", { title: "Second", page: "guide/b.md" }, "guide/"] },
    { title: "Source", url: "https://example.org/" },
  ];
  expect(await navigate(nav)).toEqual({
    sidebar: "Home, Use(INSTALL, Second, GUIDE/INDEX), Source",
    order: "index install guide/b guide/index api/x api/y guide/a guide/deep/c",
    messages: [],
  });
});

test("a pattern or a folder takes the pages that nothing else names", async () => {
  const nav = ["api/*", { title: "Guide", page: "guide", folder: "guide" }, "api/x"];
  expect((await navigate(nav, "guide/deep/c")).sidebar).toBe(
    "API/Y, Guide(GUIDE/A, GUIDE/B, Deep(GUIDE/DEEP/C)), API/X",
  );
});

test("a group of a folder starts with the folder's own page", async () => {
  expect((await navigate([{ title: "Guide", folder: "guide" }])).sidebar).toBe(
    "Guide(GUIDE/INDEX, GUIDE/A, GUIDE/B, Deep+)",
  );
});

test("groups at the top are open and others closed, unless they say otherwise", async () => {
  const nav = [
    { title: "Open", items: [{ title: "Inner", items: ["guide/a"] }] },
    { title: "Shut", collapsed: true, items: ["api/*"] },
    { page: "install", collapsed: false, items: ["guide/b"] },
  ];
  expect((await navigate(nav)).sidebar).toBe("Open(Inner+), Shut+, INSTALL(GUIDE/B)");
});

test("numbers go on through groups, and count a chapter that is not written yet", async () => {
  const nav = [
    "install",
    { title: "One", numbered: true, items: [{ page: "guide/a", items: ["guide/b"] }] },
    { title: "Two", numbered: true, items: [{ title: "Draft" }, "api/x"] },
  ];
  expect((await navigate(nav, "guide/b")).sidebar).toBe(
    "INSTALL, One(1 GUIDE/A(1.1 GUIDE/B)), Two(2 Draft, 3 API/X)",
  );
});

test("a listed page keeps what its toctrees list", async () => {
  const more = { "install.md": "# Install\n\n:::toctree\napi/x\n:::" };
  expect((await navigate(["install"], "api/x", more)).sidebar).toBe("Install(API/X)");
});

test("what nav names in vain is reported, and a mistyped key stops the build", async () => {
  expect((await navigate(["instal.md", "blog/*", { folder: "none" }])).messages.join("\n")).toMatch(
    /"instal.md", which does not exist. Did you mean "install.md".*\n.*"blog\/\*", which no page matches.*\n.*"none", which has no pages/,
  );
  const site = await buildSite(files, { nav: [{ title: "A", items: [{ title: "B", pages: [] }] }] });
  expect(site.exitCode).toBe(2);
  expect(site.messages.join()).toContain("nav.0.items.0.pages");
});
