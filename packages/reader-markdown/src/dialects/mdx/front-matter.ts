import type { Root } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { tableIn, textIn } from "../common/values.js";
import { heroOf } from "../web/hero.js";

/** Pages are named before any is read, so a `slug` takes effect only through the config. */
function checkSlug(slug: string, context: Parsing): void {
  const { pageName } = context;
  const wanted = slug.replace(/^[./]+|\/$/g, "");
  if ([pageName, pageName.replace(/\/?index$/, "")].some((name) => `/${name}`.endsWith(`/${wanted}`))) return;
  context.warn(
    `The slug "${slug}" has no effect until the config's "renames" gives it to the page "${pageName}".`,
    {
      rule: "front-matter",
    },
  );
}

/** Says in Shedu's keys what the front matter says in those of Docusaurus or Starlight, and adds its hero. */
export function readFrontMatter(tree: Root, placed: (address: string) => string, context: Parsing): void {
  const values = tree.frontMatter;
  if (!values) return;
  const sidebar = tableIn(values.sidebar);
  const ours = {
    order: values.sidebar_position ?? sidebar.order,
    navTitle: values.sidebar_label ?? sidebar.label,
    hidden: values.unlisted ?? sidebar.hidden,
    search: values.pagefind,
    layout: values.template === "splash" ? (values.hero ? "home" : "wide") : undefined,
  };
  for (const [key, value] of Object.entries(ours)) if (value !== undefined) values[key] ??= value;
  if (typeof values.slug === "string") checkSlug(values.slug, context);
  if (values.hero)
    tree.children.unshift({
      ...heroOf(tableIn(values.hero), textIn(values.title), placed),
      position: tree.position,
    });
}
