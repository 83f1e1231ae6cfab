import type { Page } from "playwright-core";
import { describe, expect, test } from "vitest";
import { seriousFaults, serveFolder, useChromium } from "../support/browser.js";
import { project } from "../support/project.js";
import { builtSite } from "./built-site.js";

const open = useChromium();
const site = await builtSite();

const PHONE = { width: 375, height: 740 };
const [WHITE, BLACK] = ["rgb(255, 255, 255)", "rgb(20, 22, 28)"];

const styleOf = (page: Page, selector: string, property: string) =>
  page.$eval(selector, (element, name) => getComputedStyle(element).getPropertyValue(name), property);
const background = (page: Page) => styleOf(page, "body", "background-color");

async function follow(page: Page, selector: string) {
  await Promise.all([page.waitForEvent("load"), page.click(selector)]);
  return page.textContent("h1");
}

describe.each(site.places)("$place", ({ root }) => {
  test("the sidebar, the next link, the breadcrumbs and the logo lead where they say", async (context) => {
    const { page, faults } = await open(context, `${await root()}index.html`);
    expect(await follow(page, ".site-sidebar >> text=Predicting")).toBe("Predicting");
    expect(await follow(page, "[rel=next]")).toBe("Fetching constants");
    expect(await page.textContent(".site-sidebar [aria-current]")).toBe("Fetching constants");
    expect(await follow(page, ".page-breadcrumbs >> text=Predicting")).toBe("Predicting");
    expect(await follow(page, ".site-brand")).toBe("Tidewater");
    expect(faults).toEqual([]);
  });

  test("the chosen colour scheme lasts from page to page", async (context) => {
    const { page } = await open(context, `${await root()}index.html`);
    expect(await background(page)).toBe(WHITE);
    await page.getByRole("button", { name: "Dark theme" }).click();
    expect(await background(page)).toBe(BLACK);
    await follow(page, "[rel=next]");
    expect(await background(page)).toBe(BLACK);
    await page.getByRole("button", { name: "Dark theme", pressed: true }).click();
    expect(await background(page)).toBe(WHITE);
  });

  test("images and maths fonts load, and no other host is asked", async (context) => {
    const base = await root();
    const { page, requests, faults } = await open(context, `${base}reference/elements.html#curve`);
    await page.waitForFunction("document.querySelector('main img').naturalWidth === 480");
    await page.evaluate("document.fonts.ready");
    expect(requests.some((url) => url.endsWith("KaTeX_Math-Italic.woff2"))).toBe(true);
    expect(requests.filter((url) => !url.startsWith(base))).toEqual([]);
    expect(faults).toEqual([]);
  });
});

describe.each(["light", "dark"] as const)("in the %s scheme, axe finds no serious fault", (colorScheme) => {
  test.for(["reference/elements", "guide/install", "genindex", "404"])("on %s", async (name, context) => {
    const { page } = await open(context, `${site.disk}${name}.html`, { colorScheme });
    expect(await background(page)).toBe(colorScheme === "dark" ? BLACK : WHITE);
    expect(await seriousFaults(page)).toEqual([]);
  });

  test("on a phone, with the menu closed or open", async (context) => {
    const { page } = await open(context, `${site.disk}reference/elements.html`, {
      colorScheme,
      viewport: PHONE,
    });
    expect(await seriousFaults(page)).toEqual([]);
    await page.getByRole("button", { name: "Menu" }).click();
    expect(await seriousFaults(page)).toEqual([]);
  });

  test("among search results", async (context) => {
    const { page } = await open(context, `${site.disk}index.html`, { colorScheme });
    await page.keyboard.type("/constants");
    await page.getByRole("option").nth(1).waitFor();
    expect(await seriousFaults(page)).toEqual([]);
  });
});

test("nothing makes a phone scroll sideways", async (context) => {
  const { page } = await open(context, `${site.disk}reference/elements.html`, { viewport: PHONE });
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(PHONE.width);
  expect(await page.$eval("main", (main) => main.scrollWidth)).toBe(PHONE.width);
});

test("without scripts, every tab shows and the phone's menu opens", async (context) => {
  const { page } = await open(context, `${site.disk}guide/install.html`, {
    javaScriptEnabled: false,
    viewport: PHONE,
  });
  expect(await page.innerText("main")).toMatch(/npm install tidewater.*pnpm add tidewater/s);
  expect(await page.isVisible(".site-search")).toBe(false);
  expect(await page.isVisible(".site-sidebar")).toBe(false);
  await page.click(".site-menu");
  expect(await follow(page, ".site-sidebar >> text=Every element")).toBe("Every element");
});

test("tabs switch by keyboard, together with their group, and are remembered", async (context) => {
  const { page } = await open(context, `${await site.served()}guide/install.html`);
  expect(await page.innerText("main")).not.toContain("pnpm add");
  await page.getByRole("tab").first().press("ArrowRight");
  expect(await page.innerText("main")).toMatch(/pnpm add tidewater.*pnpm update/s);
  expect(await page.innerText("main")).not.toContain("npm install");
  await page.reload();
  expect(await page.innerText("main")).toContain("pnpm add");
});

test("a link into a hidden tab opens it", async (context) => {
  const { page } = await open(context, `${site.disk}guide/install.html#workspaces`);
  expect(await page.isVisible("#workspaces")).toBe(true);
});

test("the copy button copies code without line numbers, and of a session only the commands", async (context) => {
  const permissions = ["clipboard-read", "clipboard-write"];
  const root = await site.served();
  const { page } = await open(context, `${root}guide/install.html`, { permissions });
  const copy = async (block: string) => {
    await page.click(`${block} .code-copy`);
    await page.getByRole("button", { name: "Copied" }).waitFor();
    return page.evaluate("navigator.clipboard.readText()");
  };
  expect(await copy(".code")).toBe("npm install tidewater");
  await page.goto(`${root}reference/elements.html`);
  expect(await copy(".code:has(.numbered)")).toMatch(/^import .* from "tidewater";\n\n\/\*\* The height/);
});

test("the page's contents mark the section being read, which the header does not cover", async (context) => {
  const { page } = await open(context, `${site.disk}reference/elements.html`);
  await page.click(".page-contents >> text=Boxes");
  await expect.poll(() => page.textContent(".page-contents [aria-current]")).toBe("Boxes");
  const [header, heading] = await Promise.all(
    [".site-header", "#boxes"].map((it) => page.locator(it).boundingBox()),
  );
  expect(heading?.y).toBeGreaterThan(header?.height ?? Infinity);
});

test("the first stop of the keyboard skips to the content", async (context) => {
  const { page } = await open(context, `${site.disk}index.html`);
  for (const key of ["Tab", "Enter", "Tab"]) await page.keyboard.press(key);
  expect(await page.locator("main :focus").count()).toBe(1);
});

test("print is light, and has every tab but no navigation", async (context) => {
  const { page } = await open(context, `${site.disk}guide/install.html`, { colorScheme: "dark" });
  await page.emulateMedia({ media: "print" });
  expect(await background(page)).toBe(WHITE);
  expect(await page.innerText("body")).toMatch(/^Installation.*npm install.*pnpm add/s);
});

test("the 404 page finds its styles and links from any depth", async (context) => {
  const root = await site.served();
  const { page } = await open(context, `${root}no/such/page.html`);
  expect(await styleOf(page, "body", "display")).toBe("grid");
  await follow(page, "main >> text=Go to the home page");
  expect(page.url()).toBe(`${root}index.html`);
});

test("with the site's url, the 404 page does so without scripts", async (context) => {
  const docs = project({
    "index.md": "# Home",
    "shedu.config.js": 'export default { url: "https://example.org/docs/" };',
  });
  await docs.shedu("build");
  const { page } = await open(context, `${await serveFolder(docs.output)}a/b/c`, {
    javaScriptEnabled: false,
  });
  expect(await styleOf(page, "body", "display")).toBe("grid");
  expect(await follow(page, "main >> text=Go to the home page")).toBe("Home");
});

test("the config's variables and logos follow the scheme, however it was chosen", async (context) => {
  const html = {
    variables: { light: { accent: "rgb(1, 2, 3)" }, dark: { "--accent": "rgb(4, 5, 6)" } },
    logo: { light: "day.svg", dark: "night.svg" },
  };
  const image = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  const docs = project({
    "index.md": "# Home\n\nA [link](#home).",
    "day.svg": image,
    "night.svg": image,
    "shedu.config.js": `export default ${JSON.stringify({ html })};`,
  });
  await docs.shedu("build");
  const { page } = await open(context, await serveFolder(docs.output), { colorScheme: "dark" });
  const look = async () => [
    await styleOf(page, "main p a", "color"),
    await page.locator("img:visible").getAttribute("src"),
  ];
  expect(await look()).toEqual(["rgb(4, 5, 6)", expect.stringMatching(/^night\.svg/)]);
  await page.click(".site-scheme");
  expect(await look()).toEqual(["rgb(1, 2, 3)", expect.stringMatching(/^day\.svg/)]);
});

test("Tab goes round within the phone's open menu", async (context) => {
  const { page } = await open(context, `${site.disk}index.html`, { viewport: PHONE });
  await page.getByRole("button", { name: "Menu" }).press("Enter");
  const count = await page.locator(".site-sidebar a:visible").count();
  for (const key of ["Tab", "Shift+Tab"]) {
    for (let step = 0; step < count + 2; step++) {
      await page.keyboard.press(key);
      expect(await page.locator(".site-sidebar :focus").count()).toBe(1);
    }
  }
  await page.keyboard.press("Escape");
  expect(await page.locator(".site-menu:focus").count()).toBe(1);
});
