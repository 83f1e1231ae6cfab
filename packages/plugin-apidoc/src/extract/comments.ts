import type { Snippet } from "@shedu/doctree";
import type { SourceReference, TypeScript } from "typedoc";

const MODULE_TAG = /@(module|packageDocumentation|file)\b/;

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

  /** The comment of the declaration at a place. */
  at(reference: SourceReference | undefined): Snippet | undefined {
    const file = reference && this.#program.getSourceFile(reference.fullFileName);
    if (!file) return undefined;
    const position = file.getPositionOfLineAndCharacter(reference.line - 1, reference.character);
    const around: TypeScript.Node[] = [];
    const enter = (node: TypeScript.Node): void => {
      if (node.getStart(file) > position || position >= node.end) return;
      around.unshift(node);
      node.forEachChild(enter);
    };
    file.forEachChild(enter);
    for (const node of around) {
      const range = this.#docRanges(file, node.pos).findLast(
        ({ pos, end }) => !MODULE_TAG.test(file.text.slice(pos, end)),
      );
      if (range) return this.#snippet(file, range);
      if (this.#isOutermost(node)) break;
    }
    return undefined;
  }

  /** The comment at the top of a file that is tagged as being about the file. */
  ofFile(path: string): Snippet | undefined {
    const file = this.#program.getSourceFile(path);
    const range =
      file && this.#docRanges(file, 0).find(({ pos, end }) => MODULE_TAG.test(file.text.slice(pos, end)));
    return range && this.#snippet(file, range);
  }

  /** A comment further out than this node is about something else. */
  #isOutermost(node: TypeScript.Node): boolean {
    const { isStatement, isClassElement, isTypeElement, isObjectLiteralElement, isEnumMember, isParameter } =
      this.#compiler;
    return [
      isStatement,
      isClassElement,
      isTypeElement,
      isObjectLiteralElement,
      isEnumMember,
      isParameter,
    ].some((is) => is(node));
  }

  #docRanges({ text }: TypeScript.SourceFile, position: number): TypeScript.CommentRange[] {
    const { getLeadingCommentRanges, getTrailingCommentRanges } = this.#compiler;
    const ranges = [
      ...(getTrailingCommentRanges(text, position) ?? []),
      ...(getLeadingCommentRanges(text, position) ?? []),
    ];
    return ranges.filter(({ pos }) => text.startsWith("/**", pos));
  }

  #snippet(file: TypeScript.SourceFile, { pos, end }: TypeScript.CommentRange): Snippet {
    const { line, character } = file.getLineAndCharacterOfPosition(pos);
    const [first = "", ...rest] = file.text.slice(pos + 3, end - 2).split(/\r?\n/);
    const indent = /^\s*(\* ?)?/;
    const column =
      rest.length > 0
        ? (indent.exec(rest[0] ?? "")?.[0].length ?? 0) + 1
        : character + 4 + first.search(/\S|$/);
    const lines = [first.trimStart(), ...rest.map((text) => text.replace(indent, ""))];
    return {
      text: lines.join("\n").trimEnd().normalize(),
      place: { file: this.#portable(file.fileName), line: line + 1, column },
    };
  }
}
