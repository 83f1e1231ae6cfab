import { posix } from "node:path";
import { type Block, n } from "@shedu/doctree";
import type { GeneratedPage, Site } from "@shedu/engine";
import type { Gallery } from "../options.js";
import { LANGUAGES } from "./script.js";

const HEADER = /^(README|GALLERY_HEADER)\.(rst|txt|md)$/;

/** The label that sphinx-gallery gives a page, which others refer to. */
const labelOf = (path: string): Block => n.target({ labels: [`sphx_glr_${path.replaceAll("/", "_")}`] });

/** A page for each script, and an index. Each folder within is a part of that, under its own README. */
export function galleryPages(
  { from, to = posix.basename(from), run, ignore = /__init__\.py/ }: Gallery,
  site: Site,
): GeneratedPage[] {
  const files = site.list(from);
  const folder = posix.normalize(from).replace(/\/$/, "");
  const scripts = files.filter((file) => LANGUAGES.has(posix.extname(file)) && !ignore.test(`/${file}`));
  if (scripts.length === 0) site.warn(`The gallery "${from}" has no scripts.`, { rule: "empty-gallery" });
  const pathOf = (file: string): string => posix.join(to, posix.relative(folder, file));
  const nameOf = (file: string): string => pathOf(file).replace(/\.\w+$/, "");

  const index = [...new Set([folder, ...scripts.map((file) => posix.dirname(file))])].flatMap(
    (part): Block[] => {
      const header = files.find((file) => posix.dirname(file) === part && HEADER.test(posix.basename(file)));
      const members = scripts.filter((file) => posix.dirname(file) === part);
      return [
        labelOf(pathOf(part)),
        header
          ? n.directive("include", {
              argument: `/${header}`,
              options: { syntax: header.endsWith(".md") ? "markdown" : "rst" },
            })
          : n.heading({ depth: part === folder ? 1 : 2 }, posix.basename(part)),
        n.directive("nbgallery", { body: members.map((file) => `/${nameOf(file)}`).join("\n") }),
      ];
    },
  );
  return [
    { name: `${to}/index`, children: index },
    ...scripts.map((file) => ({
      name: nameOf(file),
      children: [
        labelOf(pathOf(file)),
        n.directive("gallery-script", {
          argument: `/${file}`,
          options: { "no-run": run && !run.test(`/${file}`) ? true : undefined },
        }),
      ],
    })),
  ];
}
