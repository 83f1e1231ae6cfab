import { type Builder, defineBuilder, type SiteOutput } from "@shedu/engine";
import type { Macros } from "@shedu/tex";
import { chaptersOf, dateOf, fileStem, type PreparedPage, preparePage } from "@shedu/writing";
import theme from "../assets/theme.typ";
import { Book } from "./book.js";
import { type Compiled, Compiler, type Complaint } from "./compiler.js";
import { documentOf, importsOf, settingsOf } from "./document.js";
import { checkCharacters } from "./fonts.js";
import type { PdfOptions } from "./index.js";
import { toTypst } from "./math.js";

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
  compiler.add("theme.typ", theme);
  if (options.template) compiler.add("template.typ", output.readText(options.template));
  checkCharacters(chapters, options, compiler, output);

  const attempt = (refused: string[]): Compiled & { book: Book } => {
    const book = new Book(output, chapters, new Set(refused));
    const source = documentOf(chapters, book, options);
    compiler.add("settings.typ", settingsOf(book, options));
    for (const [name, bytes] of book.images) compiler.add(name, bytes);
    return { ...compiler.compile(source), book };
  };
  const first = attempt([]);
  const imports = importsOf(options);
  const isPiecesFault = !first.document && compiler.compile(imports).document;
  const refused = isPiecesFault
    ? refusedAmong([...first.book.doubtful.keys()], first.book, compiler, imports)
    : [];
  const compiled = refused.length > 0 ? attempt(refused) : first;
  report(compiled, options, output);
  const file = options.file ?? `${fileStem(options.title ?? output.settings.title)}.pdf`;
  if (compiled.document) output.write(file, compiler.pdfOf(compiled.document, dateOf(undefined, output)));
}

export const createBuilder = (options: PdfOptions, macros: Macros): Builder =>
  defineBuilder<PreparedPage>({
    tags: ["latex"],
    writePage: (tree, output) => preparePage(tree, output, { macros, convert: toTypst }),
    writeSite: (output) => writeBook(output, options),
  });
