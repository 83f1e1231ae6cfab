import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { messageOf, UsageFault } from "@shedu/engine/host";
import guide from "../../assets/starter/guide.md";
import home from "../../assets/starter/index.md";
import { findConfig } from "../config/compiled.js";

/** A folder called `docs` is named after the project that it is in. */
function titleOf(folder: string): string {
  const name = basename(/^(docs?|source)$/i.test(basename(folder)) ? dirname(folder) : folder).replace(
    /[-_]+/g,
    " ",
  );
  return name.charAt(0).toUpperCase() + name.slice(1) || "Documentation";
}

const configOf = (title: string): string =>
  `import { defineConfig } from "shedu";\n\nexport default defineConfig({\n  title: ${JSON.stringify(title)},\n  plugins: [],\n});\n`;

/** Starts a site. It overwrites nothing, and adds no pages to a folder that has some. Returns what to tell the user. */
export function init(folder: string): string {
  try {
    mkdirSync(folder, { recursive: true });
    const hasPages = readdirSync(folder).some(
      (name) => /\.(md|markdown|rst)$/i.test(name) && !/^(readme|changelog|licen[cs]e)\./i.test(name),
    );
    const files = Object.entries({
      ...(!findConfig(folder) && { "shedu.config.ts": configOf(titleOf(resolve(folder))) }),
      ...(!hasPages && { "index.md": home, "guide.md": guide }),
      ".gitignore": "_build/\n",
    }).filter(([name]) => !existsSync(join(folder, name)));
    for (const [name, text] of files) writeFileSync(join(folder, name), text, { flag: "wx" });
    const made =
      files.length > 0
        ? `Created ${files.map(([name]) => join(folder, name)).join(", ")}.`
        : "This folder is a site already.";
    return `${made}\nPreview it with: shedu dev ${/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder)}`;
  } catch (error) {
    throw new UsageFault(`Cannot start a site in ${folder}: ${messageOf(error)}`);
  }
}
