import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isFolder } from "../source-files.js";
import type { Settings } from "./settings.js";

/** Without `locale_dirs`, Sphinx looks here. */
const USUAL_FOLDER = "locales";

function localesIn(folder: string): string[] {
  if (!isFolder(folder)) return [];
  return readdirSync(folder).filter(
    (name) => /^[a-z]{2,3}([-_][a-z\d]+)*$/i.test(name) && existsSync(join(folder, name, "LC_MESSAGES")),
  );
}

/** The config's keys about language. As with Sphinx, a build is in one language until the project lists them all. */
export function languagesOf(settings: Settings, source: string): object {
  const language = settings.text("language");
  // They start at the source folder, wherever conf.py is.
  const named = settings.strings("locale_dirs").map((folder) => folder.replace(/\/+$/, ""));
  const folders = named.length > 0 ? named : [USUAL_FOLDER];
  const locales = [...new Set(folders.flatMap((folder) => localesIn(join(source, folder))))].sort();
  const others = locales.filter((locale) => locale !== (language ?? "en"));
  if (others.length > 0)
    settings.note(
      "locale_dirs",
      `the catalogs of ${others.join(", ")}: build one with --language, or list them in "languages" to publish them together`,
    );
  // These change only the comments of a template.
  settings.accept("gettext_uuid", "gettext_location", "gettext_auto_build");
  const compact = settings.text("gettext_compact") ?? settings.off("gettext_compact");
  const fuzzy = settings.flag("gettext_allow_fuzzy_translations");
  return {
    language,
    gettext: { folders: named.length + locales.length > 0 ? folders : undefined, compact, fuzzy },
  };
}
