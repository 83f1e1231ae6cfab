import { fullName, type Thing, type Variable } from "../model/definitions.js";
import { dottedName, type Expression } from "../syntax/nodes.js";
import { oneLine, printValue } from "../syntax/print.js";
import type { Library, Moment } from "./library.js";

const NAME_OR_STRING = /("[^"]*"|'[^']*')|[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*/gu;

function resolveName(name: string, { module, owner }: Moment, library: Library): Thing | undefined {
  const [first = "", ...rest] = name.split(".");
  const expression = rest.reduce<Expression>(
    (object, part) => ({ kind: "attribute", object, name: part, text: "" }),
    { kind: "name", name: first, text: first },
  );
  // A method called `list` is not what an annotation beside it means.
  const isLocal = owner?.members.get(first)?.kind === "class";
  return library.resolve(expression, { module, owner: isLocal ? owner : undefined });
}

/** The full name of what a dotted name means, or the name itself if it is built in or unknown. */
export function qualified(name: string, moment: Moment, library: Library): string {
  const found = resolveName(name, moment, library);
  if (!found) return name;
  return fullName(found)
    .replace(/^builtins\./, "")
    .replace(/^typing_extensions\./, "typing.");
}

/** What to do with the names in an annotation. */
export interface Printing {
  /** Is told of each alias that is not written out, and has no description to link to. */
  onAlias?(alias: Variable): void;
  /** The aliases that are being written out. With it, others are written out too. */
  expanding?: Variable[];
  /** How many have been, within the outermost. Aliases that are made of each other can double. */
  expanded?: { count: number };
}

/** An alias with no description is written out, unless that takes more characters than this. */
const SHORT = 48;
const MOST_EXPANDED = 100;

function aliasNamed(name: string, moment: Moment, library: Library): Variable | undefined {
  const found = resolveName(name, moment, library);
  if (found?.kind !== "variable" || found.docstring || found.isTypeOnly || found.isType) return undefined;
  const { value } = found;
  return value?.kind === "subscript" || (value?.kind === "operation" && value.operator === "|")
    ? found
    : undefined;
}

function printName(name: string, moment: Moment, library: Library, printing: Printing): string {
  const { onAlias, expanding, expanded = { count: 0 } } = printing;
  const isTypeOnly = moment.module.members.get(name.replace(/\..*/, ""))?.isTypeOnly;
  const alias = isTypeOnly ? undefined : aliasNamed(name, moment, library);
  if (alias?.value && !expanding?.includes(alias) && ++expanded.count <= MOST_EXPANDED) {
    const written = printType(alias.value, alias, library, {
      expanding: [...(expanding ?? []), alias],
      expanded,
    });
    if (expanding || written.replace(/~[\w.]*\./g, "").length <= SHORT) return written;
    onAlias?.(alias);
  }
  const full = qualified(name, moment, library);
  return full.replace(/^(?=.*\.)/, isTypeOnly ? "~." : "~");
}

/** An annotation, in which `~a.b.C` stands for a link that shows `C`. A name that only checkers import has `~.`. */
export function printType(
  type: Expression,
  moment: Moment,
  library: Library,
  printing: Printing = {},
): string {
  const print = (part: Expression): string => printType(part, moment, library, printing);
  switch (type.kind) {
    case "subscript": {
      // `Pair[int]` fills in the variables of an alias, so that keeps its name.
      const name = dottedName(type.object);
      const head = name ? qualified(name, moment, library).replace(/^(?=.*\.)/, "~") : print(type.object);
      const isValue = (index: number): boolean =>
        head === "~typing.Literal" || (head === "~typing.Annotated" && index > 0);
      return `${head}[${type.items.map((item, index) => (isValue(index) ? printValue(item) : print(item))).join(", ")}]`;
    }
    case "list":
      return `[${type.items.map(print).join(", ")}]`;
    case "operation":
      if (type.operator === "|") return type.operands.map(print).join(" | ");
      break;
    case "call":
      return printValue(type);
  }
  const text = oneLine(
    type.kind === "constant" && typeof type.value === "string" ? type.value.trim() : type.text,
  );
  return text.replace(NAME_OR_STRING, (name, string) => string ?? printName(name, moment, library, printing));
}
