// The settings of the builders that write books and manual pages.
import { isList, isText, nowOf, type Text, type Value } from "../python/values.js";
import { plain, type Settings } from "./settings.js";

const PAPERS = /^(a4|a5|b5|letter|legal)paper$/;

const textOf = (value: Value | undefined): string | undefined =>
  (isText(value) && String(nowOf(value))) || undefined;

/** A title or a name as it reads without LaTeX. */
const withoutTex = (value: Value | undefined): string | undefined =>
  textOf(value)
    ?.replace(/\s*\\(?:and\b|\\)\s*/g, ", ")
    .replace(/\\([_&%#$])/g, "$1");

function elementsOf(settings: Settings): { paper?: string; fontSize?: number } {
  const name = "latex_elements";
  const elements = new Map(settings.table(name).filter(([, value]) => value !== ""));
  // The preamble's macros go to `html.macros`.
  const others = [...elements.keys()].filter((key) => !/^(papersize|pointsize|preamble)$/.test(key));
  if (others.length > 0)
    settings.note(name, `${name}: ${others.join(", ")}, since the PDF is not made with LaTeX`);
  return {
    paper: PAPERS.exec(textOf(elements.get("papersize")) ?? "")?.[1],
    fontSize: Number.parseFloat(textOf(elements.get("pointsize")) ?? "") || undefined,
  };
}

export function pdfOf(settings: Settings, version: Text | undefined): object {
  const [first, ...others] = settings.list("latex_documents").filter(isList);
  const [start, file, title, author] = first ?? [];
  const root = textOf(settings.peek("root_doc") ?? settings.peek("master_doc")) ?? "index";
  if (others.length > 0 || (textOf(start) ?? root) !== root)
    settings.note("latex_documents", "latex_documents: Shedu makes one PDF, of the whole site");
  const logo = settings.text("latex_logo");
  const isUsable = logo !== undefined && !logo.endsWith(".pdf");
  if (logo && !isUsable) settings.note("latex_logo", "latex_logo, which must be an image and not a PDF");
  return {
    file: textOf(file)?.replace(/(\.tex)?$/, ".pdf"),
    title: withoutTex(title),
    author: withoutTex(author) ?? settings.text("author"),
    version: first && version,
    logo: isUsable ? settings.project.fromSource(logo) : undefined,
    ...elementsOf(settings),
  };
}

export function epubOf(settings: Settings): object {
  const { text, liveText, project } = settings;
  const [cover] = settings.strings("epub_cover");
  const name = text("epub_basename");
  // They leave out files of the HTML builder's, which this book never has.
  settings.accept("epub_exclude_files");
  return {
    file: name && `${name}.epub`,
    title: liveText("epub_title"),
    author: text("epub_author", "author"),
    publisher: text("epub_publisher"),
    rights: liveText("epub_copyright"),
    identifier: text("epub_identifier"),
    cover: cover && project.fromSource(cover),
    contentsDepth: settings.number("epub_tocdepth") || undefined,
  };
}

export function manOf(settings: Settings, version: Text | undefined): object | undefined {
  const pages = settings.list("man_pages").flatMap((entry) => {
    const [page, name, description, authors = null, section = 1] = isList(entry) ? entry : [];
    if (!textOf(page) || !textOf(name))
      return settings.note("man_pages", "man_pages: an entry has no page or name");
    return {
      page: textOf(page),
      name: textOf(name)?.replace(/[\s/\\]+/g, "-"),
      description: textOf(description),
      section: plain(section),
      authors: (isList(authors) ? authors : [authors]).flatMap((author) => textOf(author) ?? []),
    };
  });
  return pages.length > 0 ? { pages, version } : undefined;
}
