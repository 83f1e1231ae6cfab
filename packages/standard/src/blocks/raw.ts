import { n } from "@shedu/doctree";
import { type Directive, directive, option } from "@shedu/engine";

export const raw: Directive = directive({
  description: "Passes its body, unescaped, to the builders of some formats.",
  argument: option.classes("The formats, such as `html`.").required(),
  options: {
    file: option.path("A file to pass, before the body."),
    encoding: option.encoding("The file's encoding."),
  },
  body: "raw",
  read({ argument: formats, options: { file, encoding }, body }, page) {
    const text =
      file === undefined ? body.text : page.readText(page.resolvePath(file), { encoding }) + body.text;
    if (file === undefined && !text.trim())
      page.warn('"raw" has no body and no file.', { rule: "missing-body" });
    return formats.map((format) => n.raw(format.toLowerCase(), text));
  },
});
