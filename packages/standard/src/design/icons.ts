import { type Inline, type NodeOf, n } from "@shedu/doctree";
import { didYouMean, option, type Page, type Resolving, type Role, role } from "@shedu/engine";

interface IconSet {
  icons: Record<string, { body: string; width?: number; height?: number }>;
  aliases: Record<string, { parent: string }>;
}

/** For each Octicon, the icons of Font Awesome and Material that it stands in for, besides one of its own name. */
const STAND_INS = {
  alert: "exclamation-triangle triangle-exclamation warning",
  beaker: "flask science",
  bell: "notifications",
  book: "book-open library-books menu-book",
  "check-circle": "circle-check",
  "comment-discussion": "comments forum",
  file: "article description file-alt file-lines",
  "file-directory": "folder folder-open",
  gear: "cog cogs gears settings",
  "git-branch": "code-branch",
  graph: "analytics chart-line",
  heart: "favorite",
  home: "house",
  info: "circle-info info-circle",
  "light-bulb": "lightbulb",
  "link-external": "arrow-up-right-from-square external-link external-link-alt launch open-in-new",
  mail: "email envelope",
  "mark-github": "github github-square square-github",
  "mortar-board": "graduation-cap school",
  package: "box cube",
  pencil: "edit pen",
  people: "group groups users",
  person: "user",
  question: "circle-question help question-circle",
  rocket: "rocket-launch",
  search: "magnifying-glass",
  tools: "build screwdriver-wrench wrench",
  x: "close times xmark",
  zap: "bolt",
};

function iconSet(page: Page): IconSet {
  const file = new URL(import.meta.resolve("@iconify-json/octicon/icons.json"));
  return page.load([file], (): IconSet => JSON.parse(page.readText(file)));
}

const attribute = (text: string): string => text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Octicons are drawn twice, the larger with finer lines. */
function drawing(name: string, size: string, classes: string, page: Page): string | undefined {
  const { icons, aliases } = iconSet(page);
  const isLarge = Number.parseFloat(size) >= (size.endsWith("px") ? 24 : 1.5);
  const [icon] = (isLarge ? [24, 16] : [16, 24]).flatMap(
    (grid) => icons[aliases[`${name}-${grid}`]?.parent ?? `${name}-${grid}`] ?? [],
  );
  if (!icon) return undefined;
  const { body, width = 16, height = 16 } = icon;
  const look = `class="${attribute(`sd-octicon ${classes}`.trim())}" style="height:${size}"`;
  return `<svg ${look} viewBox="0 0 ${width} ${height}" aria-hidden="true">${body}</svg>`;
}

function sizeOf(typed: string, page: Page): string {
  if (/^[\d.]+(px|r?em)$/.test(typed)) return typed;
  if (typed)
    page.warn(`"${typed}" is no size for an icon. Give one such as 2em or 24px.`, { rule: "bad-icon" });
  return "1em";
}

export function octicon(name: string, page: Page, size = "1em", classes = ""): Inline[] {
  const html = drawing(name, size, classes, page);
  if (html) return [{ type: "designIcon", html }];
  const names = Object.keys(iconSet(page).icons).flatMap((key) => /^(.*)-16$/.exec(key)?.[1] ?? []);
  page.warn(`There is no Octicon "${name}".${didYouMean(name, names)}`, { rule: "bad-icon" });
  return [n.text(name)];
}

/** An Octicon by its name, an image by its path, or any other sign as it is. */
export function iconOf(typed: string, page: Page): Inline[] {
  if (/^[a-z][a-z\d-]+$/.test(typed)) return octicon(typed, page, "1.5em");
  return [/\.\w+$|^data:/.test(typed) ? n.image({ url: typed, alt: "" }) : n.text(typed)];
}

const check = option.flag("Warns if no Octicon is like it, for a site without that style sheet.");
const reported = (): Set<string> => new Set();

function warnOfMissing(name: string, page: Page): void {
  const report = { rule: "left-out", target: { kind: "icon", name } };
  if (!page.state(reported).has(name))
    page.warn(`The icon "${name}" is left out, since no Octicon is like it.`, report);
  page.state(reported).add(name);
}

function standIn(
  name: string,
  size: string,
  classes: string,
  isChecked: boolean | undefined,
  page: Page,
): string | undefined {
  const wanted = name.replaceAll("_", "-");
  const [similar = wanted] =
    Object.entries(STAND_INS).find(([, names]) => names.split(" ").includes(wanted)) ?? [];
  const html = drawing(similar, size, classes, page);
  if (!html && isChecked) warnOfMissing(name, page);
  return html;
}

const fieldsOf = (text: string): string[] => text.split(";").map((field) => field.trim());

const fontAwesome = (style: string): Role =>
  role({
    description:
      "A Font Awesome icon: `name;classes`. Unless an Octicon is like it, it needs that style sheet.",
    options: { check },
    read({ text, options }, page) {
      const [name = "", classes = ""] = fieldsOf(text);
      const own = `<span class="${attribute(`${style} fa-${name} ${classes}`.trim())}" aria-hidden="true"></span>`;
      return { type: "designIcon", html: standIn(name, "1em", classes, options.check, page) ?? own };
    },
  });

const material = (family: string): Role =>
  role({
    description:
      "A Material icon: `name;size;classes`. Unless an Octicon is like it, it needs that style sheet.",
    options: { check },
    read({ text, options }, page) {
      const [name = "", typedSize = "", classes = ""] = fieldsOf(text);
      const size = sizeOf(typedSize, page);
      // The font makes a picture of the name, which must not show without it.
      const look = `class="${attribute(`sd-material-icon ${family} ${classes}`.trim())}" style="--size:${size}"`;
      const own = `<span ${look} data-icon="${attribute(name)}" aria-hidden="true"></span>`;
      return { type: "designIcon", html: standIn(name, size, classes, options.check, page) ?? own };
    },
  });

export const icons: Record<string, Role> = {
  octicon: role({
    description: "One of GitHub's Octicons: `name`, or `name;size;classes`.",
    read({ text }, page) {
      const [name = "", size = "", classes] = fieldsOf(text);
      return octicon(name, page, sizeOf(size, page), classes);
    },
  }),
  ...Object.fromEntries(
    ["fa", "fas", "fab", "far", "fa-solid", "fa-brands", "fa-regular"].map((style) => [
      style,
      fontAwesome(style),
    ]),
  ),
  "material-regular": material("material-icons"),
  "material-outlined": material("material-icons-outlined"),
  "material-round": material("material-icons-round"),
  "material-sharp": material("material-icons-sharp"),
  "material-twotone": material("material-icons-two-tone"),
};

/** An icon is decoration, so other formats go without. */
export const lowerIcon = ({ html }: NodeOf<"designIcon">, { builder }: Resolving): Inline[] =>
  builder.format === "html" ? [n.raw("html", html)] : [];
