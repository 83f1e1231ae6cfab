import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { NodeCompiler, NodeTypstDocument } from "@myriaddreamin/typst-ts-node-compiler";
import { type Context, InputError } from "@shedu/engine";
import { dateOf } from "@shedu/writing";

const PACKAGE = "@myriaddreamin/typst-ts-node-compiler";

/** No such folder is made, so Typst can read only the files that it is handed. */
const WORKSPACE = join(tmpdir(), "shedu-typst-without-files");

/** The site's own copy, or else one that is installed beside Shedu. */
function load(context: Context): typeof NodeCompiler {
  for (const place of [context.absolutePath("shedu.config.js"), import.meta.url]) {
    try {
      return createRequire(place)(PACKAGE).NodeCompiler;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  throw new InputError(`A PDF needs the package "${PACKAGE}". Run: npm install -D ${PACKAGE}`, {
    rule: "missing-package",
  });
}

export interface Complaint {
  message: string;
  /** Its name in the workspace, and a line in it. */
  file: string;
  line: number | undefined;
}

export interface Compiled {
  document: NodeTypstDocument | undefined;
  errors: Complaint[];
  warnings: Complaint[];
}

interface TypstDiagnostic {
  message: string;
  path: string;
  severity: number;
  range: { start: { line: number } } | null;
}

const [ERROR, WARNING] = [1, 2];

/** Typst, with files in memory. */
export class Compiler {
  readonly #typst: NodeCompiler;
  readonly #seconds: number;

  constructor(fonts: readonly Uint8Array[], context: Context) {
    this.#seconds = Math.floor(dateOf(undefined, context).getTime() / 1000);
    const fontBlobs = fonts.map((font) => Buffer.from(font));
    this.#typst = load(context).create({ workspace: WORKSPACE, fontArgs: [{ fontBlobs }] });
  }

  add(name: string, content: string | Uint8Array): void {
    this.#typst.mapShadow(join(WORKSPACE, name), Buffer.from(content));
  }

  compile(source: string): Compiled {
    const outcome = this.#typst.compile({ mainFileContent: source });
    const document = outcome.result ?? undefined;
    const report = outcome.takeDiagnostics();
    const all: TypstDiagnostic[] = report ? this.#typst.fetchDiagnostics(report) : [];
    const complaints = (wanted: number): Complaint[] =>
      all
        .filter(({ severity }) => severity === wanted)
        .map(({ message, path, range }) => ({
          message: message.replaceAll(WORKSPACE, ""),
          file: path.slice(WORKSPACE.length + 1),
          line: range ? range.start.line + 1 : undefined,
        }));
    return { document, errors: complaints(ERROR), warnings: complaints(WARNING) };
  }

  svgOf(document: NodeTypstDocument): string {
    return this.#typst.plainSvg(document);
  }

  /** The value of the metadata that has a label. */
  query<Value>(source: string, label: string): Value {
    return this.#typst.query({ mainFileContent: source }, { selector: label, field: "value" })[0];
  }

  /** From source and not from a document, whose memory would be held until JavaScript next collects. */
  pdfOf(source: string, { isTagged }: { isTagged: boolean }): Buffer {
    const file = this.#typst.pdf(
      { mainFileContent: source },
      { pdfTags: isTagged, creationTimestamp: this.#seconds },
    );
    this.#typst.evictCache(0);
    return file;
  }
}
