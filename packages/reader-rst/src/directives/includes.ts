import type { Block, NodeOf } from "@shedu/doctree";
import { InputError } from "@shedu/engine";
import { type Line, splitLines } from "../lines.js";
import type { Parser } from "../parser.js";
import { optionValue } from "./split.js";

const ENTITY_FILE = /^<(?:iso[a-z\d]+|mml[a-z]+|xhtml1-[a-z\d]+)(?:-wide)?\.txt>$/;
const SLIDE_ROLES =
  `black gray silver white maroon red magenta fuchsia pink orange yellow lime green olive teal cyan
  aqua blue navy purple huge big small tiny outline print handout incremental`.split(/\s+/);
const ROLE_DEFINITION = /^\.\. +(?:default-)?role::.*(?:\n[ \t]+\S.*)*/gm;

/** One of the files that come with docutils, such as `<isonum.txt>`. */
export function includeStandardFile(
  call: NodeOf<"directive">,
  line: Line,
  parser: Parser,
): Block[] | undefined {
  const name = call.argument?.text ?? "";
  if (ENTITY_FILE.test(name)) parser.record.hasEntities = true;
  else if (name === "<s5defs.txt>")
    for (const role of SLIDE_ROLES) parser.record.roles.set(role, { classes: [role], formats: [] });
  else {
    parser.warn(`There is no standard file ${name}.`, "missing-file", line);
    return undefined;
  }
  if (call.children.length > 0) parser.warn('"include" takes no body.', "unexpected-body", line);
  return call.children;
}

/** An included file is parsed after the page, but the roles that it defines are needed for the rest of the page. */
export function learnRoles(include: NodeOf<"directive">, parser: Parser): void {
  const { context, warnings } = parser;
  if (!include.argument || include.options.some(({ name }) => name === "literal" || name === "code")) return;
  const known = warnings.length;
  try {
    const file = context.resolvePath(include.argument.text);
    const text = context.readText(file, {
      encoding: optionValue(include, "encoding")?.replace(/-sig$/i, ""),
    });
    const definitions = text.match(ROLE_DEFINITION)?.join("\n") ?? "";
    parser.blocks(splitLines(definitions).map((line) => ({ ...line, number: parser.reach })));
  } catch (error) {
    if (!(error instanceof InputError || error instanceof RangeError)) throw error;
  }
  // The directive itself reports what is wrong with the file.
  warnings.length = known;
}
