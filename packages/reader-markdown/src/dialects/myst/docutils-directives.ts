import { type Block, type Inline, type NodeOf, n } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import { makeId } from "@shedu/reading";
import type { Pending } from "../common/attributes.js";

type Call = NodeOf<"directive">;

interface OwnRole {
  base: string | undefined;
  classes: string[];
  formats: string[];
}

/** The roles that the page has defined so far. */
const ownRoles = (): Map<string, OwnRole> => new Map();

const wordsOf = (text = ""): string[] => text.match(/\S+/g) ?? [];

function defineRole({ argument, options }: Call, context: Parsing): Block[] | undefined {
  const [, name, base] = /^([\w:+-]+) ?(?:\( ?([\w:+-]+) ?\))?$/.exec(argument?.text ?? "") ?? [];
  if (!name) return undefined;
  const given = (key: string): string | undefined => options.find((option) => option.name === key)?.value;
  const classes = wordsOf(given("class") ?? name).map(makeId);
  context.state(ownRoles).set(name, { base, classes, formats: wordsOf(given("format")) });
  return [];
}

/** What one of those roles makes of a text. */
export function ownRole(name: string, text: string, context: Parsing): Inline | undefined {
  const role = context.state(ownRoles).get(name);
  if (!role) return undefined;
  const { base, classes, formats } = role;
  if (base === "raw") return { type: "span", children: formats.map((format) => n.raw(format, text)) };
  return base ? n.role(base, text, { class: classes.join(" ") }) : n.span({ classes }, text);
}

/** These say something of the page, which the reader of reStructuredText knows how to keep. */
function asRst({ name, argument, options }: Call): Block[] {
  const lines = [
    `.. ${name}:: ${argument?.text ?? ""}`,
    ...options.map((option) => `   :${option.name}: ${option.value}`),
  ];
  return [n.directive("eval-rst", { body: lines.join("\n") })];
}

function classes({ argument, children }: Call): Block[] | undefined {
  if (!argument) return undefined;
  const pending = (): Pending => ({
    type: "target",
    attributes: [{ name: "class", value: argument.text, place: argument.place }],
  });
  return children.length > 0 ? children.flatMap((child) => [pending(), child]) : [pending()];
}

/** The directives that are part of docutils' parser, and so of no plugin. One that is malformed gives nothing. */
export const DOCUTILS_DIRECTIVES: ReadonlyMap<string, (call: Call, context: Parsing) => Block[] | undefined> =
  new Map(
    Object.entries({ role: defineRole, meta: asRst, title: asRst, "rst-class": classes, cssclass: classes }),
  );
