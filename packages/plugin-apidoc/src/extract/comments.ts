import type { TypeScript } from "typedoc";
import type { Comment } from "../model.js";
import { parameterNames } from "./parameter-names.js";
import { isInstalled } from "./reading.js";

const MODULE_TAG = /(?<![\w`])@(module|packageDocumentation|file)\b/;
const STAR = /^\s*\* ?/;

/** The lines after a comment's first, less their stars or else their shared indentation, and the width of that. */
function withoutMargin(lines: string[]): { lines: string[]; width: number } {
  const filled = lines.filter((line) => line.trim());
  if (filled.filter((line) => STAR.test(line)).length * 2 > filled.length)
    return {
      lines: lines.map((line) => line.replace(/^\s*(\* ?)?/, "")),
      width: STAR.exec(filled[0] ?? "")?.[0].length ?? 0,
    };
  const width = filled.length > 0 ? Math.min(...filled.map((line) => line.search(/\S/))) : 0;
  return { lines: lines.map((line) => line.slice(width)), width };
}

/** Finds doc comments as they were typed. TypeDoc's own reading of them would take directives' braces for its tags. */
export class Comments {
  readonly #compiler: typeof TypeScript;
  readonly #program: TypeScript.Program;
  readonly #portable: (file: string) => string;

  constructor(compiler: typeof TypeScript, program: TypeScript.Program, portable: (file: string) => string) {
    this.#compiler = compiler;
    this.#program = program;
    this.#portable = portable;
  }

  /** The comment of a declaration, or of the one whose value or type it is. */
  of(node: TypeScript.Node): Comment | undefined {
    const file = node.getSourceFile();
    if (node === file) return this.ofFile(file.fileName);
    for (let host: TypeScript.Node | undefined = node; file && host; host = this.#hostOf(host)) {
      const range = this.#docRanges(file, host.pos).findLast(({ pos, end }) => {
        const text = file.text.slice(pos, end);
        return !MODULE_TAG.test(text) && !/@(typedef|callback|license)\b/.test(text);
      });
      if (!range) continue;
      const comment = this.#comment(file, range);
      if (/[@\\](param|arg)\b/.test(comment.text) && !comment.isForeign)
        comment.parameters = parameterNames(node, this.#compiler, this.#program.getTypeChecker());
      return comment;
    }
    return undefined;
  }

  /** The comment at the top of a file that is tagged as being about the file. */
  ofFile(path: string): Comment | undefined {
    const file = this.#program.getSourceFile(path);
    const range =
      file && this.#docRanges(file, 0).find(({ pos, end }) => MODULE_TAG.test(file.text.slice(pos, end)));
    return range && this.#comment(file, range);
  }

  /** The node around this one, if its comment is about this one too. */
  #hostOf(node: TypeScript.Node): TypeScript.Node | undefined {
    const compiler = this.#compiler;
    const { parent } = node;
    const isPart =
      compiler.isVariableDeclaration(node) ||
      compiler.isVariableDeclarationList(node) ||
      compiler.isNamespaceExport(node) ||
      compiler.isExportSpecifier(node) ||
      (compiler.isNamedExports(node) && node.elements.length === 1) ||
      (compiler.isModuleDeclaration(node) && compiler.isModuleDeclaration(parent)) ||
      (compiler.isExpression(node) && compiler.isExpressionStatement(parent)) ||
      (parent && compiler.isBinaryExpression(parent)) ||
      (parent && "initializer" in parent && parent.initializer === node);
    return isPart ? parent : undefined;
  }

  #docRanges({ text }: TypeScript.SourceFile, position: number): TypeScript.CommentRange[] {
    const { getLeadingCommentRanges, getTrailingCommentRanges } = this.#compiler;
    if (position < 0) return [];
    // The compiler calls a comment trailing if it follows a token on its line. One that ends the line is that token's.
    const inline = (getTrailingCommentRanges(text, position) ?? []).filter(
      ({ end }) => !/[;,]/.test(text.charAt(position - 1)) || !/^[ \t]*\r?\n/.test(text.slice(end, end + 80)),
    );
    return [...inline, ...(getLeadingCommentRanges(text, position) ?? [])].filter(
      ({ pos }) => text.startsWith("/**", pos) && !text.startsWith("/**/", pos),
    );
  }

  #comment(file: TypeScript.SourceFile, { pos, end }: TypeScript.CommentRange): Comment {
    const { line, character } = file.getLineAndCharacterOfPosition(pos);
    const [first = "", ...rest] = file.text.slice(pos + 3, end - 2).split(/\r?\n/);
    const { lines, width } = withoutMargin(rest);
    const column = rest.length > 0 ? width + 1 : character + 4 + first.search(/\S|$/);
    const path = this.#portable(file.fileName);
    return {
      text: [first.trimStart(), ...lines].join("\n").trimEnd().normalize(),
      place: { file: path, line: line + 1, column },
      ...(isInstalled(path) && { isForeign: true }),
    };
  }
}
