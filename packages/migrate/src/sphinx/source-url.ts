import { join } from "node:path";
import { MANIFESTS } from "@shedu/python";
import { is } from "../python/values.js";
import type { Settings } from "./settings.js";
import { themeOption, themeRepository } from "./theme.js";

const REPOSITORY = /https:\/\/(?:github|gitlab)\.com\/(?!sponsors\/)[\w.-]+\/[\w.-]*\w/;

/** `linkcode_resolve` is code, so its addresses are made anew from the repository that it, or the project, names. */
export function sourceUrlOf(settings: Settings): string | undefined {
  if (!settings.has(/\.linkcode$/)) return undefined;
  const { project } = settings;
  const resolver = settings.peek("linkcode_resolve");
  const code = is("function", resolver)
    ? settings.source(resolver.statement.line, resolver.statement.endLine)
    : "";
  const declared = MANIFESTS.flatMap((name) =>
    (project.read(join(project.root, name)) ?? "").split("\n"),
  ).filter((line) => /^\W*(source|repository|code|github|home|url)[^=:]*[=:]/i.test(line));
  const texts = [
    code.replace(/^\s*#.*/gm, ""),
    themeRepository((key) => themeOption(settings, key)),
    ...declared,
  ];
  const repository = texts.map((text) => REPOSITORY.exec(text ?? "")?.[0]).find(Boolean);
  settings.accept("linkcode_resolve");
  if (!repository) {
    const text = 'sphinx.ext.linkcode, as no repository is named: give autodoc a "sourceUrl"';
    settings.note("extensions", text, "sphinx.ext.linkcode");
    return undefined;
  }
  const branch = /\/blob\/([\w.-]+)\//.exec(code)?.[1] ?? "HEAD";
  const lines = repository.includes("//github.com/") ? "L{line}-L{endLine}" : "L{line}-{endLine}";
  return `${repository.replace(/\.git$/, "")}/blob/${branch}/{path}#${lines}`;
}
