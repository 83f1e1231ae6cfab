import { type Builder, defineBuilder, type SiteOutput } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import { chaptersOf, fileStem, type PreparedPage, preparePage } from "@shedu/writing";
import partsModule from "../assets/parts.typ";
import theme from "../assets/theme.typ";
import { Book } from "./book.js";
import { type Compiled, Compiler, type Complaint } from "./compiler.js";
import { importsOf, settingsOf, sourcesOf } from "./document.js";
import { checkCharacters } from "./fonts.js";
import type { PdfOptions } from "./index.js";
import { toTypst } from "./math.js";
import { partsOf, setInParts } from "./parts/in-parts.js";

/** One damaged image stops Typst, which does not say which. So the doubtful pieces are tried in halves. */
function refusedAmong(pieces: string[], book: Book, compiler: Compiler, imports: string): string[] {
  const [error] = pieces.length > 0 ? compiler.compile(imports + pieces.join("\n\n")).errors : [];
  if (!error) return [];
  const half = Math.ceil(pieces.length / 2);
  if (pieces.length > 1)
    return [pieces.slice(0, half), pieces.slice(half)].flatMap((some) =>
      refusedAmong(some, book, compiler, imports),
    );
  const at = book.doubtful.get(pieces[0] ?? "");
  const [what, rule] =
    at?.type === "image" ? ["image cannot be shown", "bad-image"] : ["formula cannot be set", "bad-math"];
  book.output.warn(`This ${what}: ${error.message}.`, { rule, at });
  return pieces;
}

function report({ errors, warnings }: Compiled, { template }: PdfOptions, output: SiteOutput): void {
  const placeOf = ({
    file,
    line = 1,
  }: Complaint): { file: string; line: number; column: number } | undefined =>
    template && file === "template.typ" ? { file: template, line, column: 1 } : undefined;
  for (const error of errors)
    output.error(`Typst cannot make the PDF: ${error.message}.`, { rule: "typst", at: placeOf(error) });
  for (const warning of warnings)
    output.warn(`Typst says: ${warning.message}.`, { rule: "typst", at: placeOf(warning) });
}

function writeBook(output: SiteOutput<PreparedPage>, options: PdfOptions): void {
  const compiler = new Compiler(
    (options.fonts?.files ?? []).map((file) => output.readBytes(file)),
    output,
  );
  const chapters = chaptersOf(output);
  const files = { "theme.typ": theme, "parts.typ": partsModule, "part.json": "null" };
  for (const [name, text] of Object.entries(files)) compiler.add(name, text);
  if (options.template) compiler.add("template.typ", output.readText(options.template));
  checkCharacters(chapters, options, compiler, output);

  const draft = (refused: string[]): { book: Book; parts: string[] } => {
    const book = new Book(output, chapters, new Set(refused));
    const parts = partsOf(sourcesOf(chapters, book));
    compiler.add("settings.typ", settingsOf(book, options));
    for (const [name, bytes] of book.images) compiler.add(name, bytes);
    return { book, parts };
  };
  const imports = importsOf(options);
  const opening = `${imports}#show: book\n\n`;
  const first = draft([]);
  const isThemeSound = compiler.compile(imports).document;
  const refused = isThemeSound
    ? refusedAmong([...first.book.doubtful.keys()], first.book, compiler, imports)
    : [];
  const { parts } = refused.length > 0 ? draft(refused) : first;

  // For a book in parts, this tries only the theme and the template.
  const whole = opening + (parts.length === 1 ? parts[0] : "");
  const compiled = compiler.compile(whole);
  report(compiled, options, output);
  if (!compiled.document) return;
  output.write(
    options.file ?? `${fileStem(options.title ?? output.settings.title)}.pdf`,
    parts.length === 1 ? compiler.pdfOf(whole, { isTagged: true }) : setInParts(parts, opening, compiler),
  );
}

export const createBuilder = (options: PdfOptions, macros: Macros): Builder =>
  defineBuilder<PreparedPage>({
    tags: ["latex"],
    writePage: (tree, output) => preparePage(tree, output, { macros, convert: toTypst }),
    writeSite: (output) => writeBook(output, options),
  });
