import { type Block, type Inline, type NodeOf, n, textOf, walk } from "@shedu/doctree";
import type { Page } from "@shedu/engine";

/** Makes the names in the text of a type into links. */
export type LinkTypes = (text: string) => Inline[];

interface Field {
  name: string;
  argument: string;
  body: Block[];
}

/** Fields that are gathered under one label: the names that describe an item, and those that give its type. */
const GROUPS = [
  {
    label: "Parameters",
    items: ["param", "parameter", "arg", "argument", "keyword", "kwarg", "kwparam", "key"],
    types: ["type", "paramtype", "kwtype"],
  },
  { label: "Keyword Arguments", items: ["keyword-argument"], types: ["keyword-type"] },
  { label: "Variables", items: ["var", "ivar", "cvar"], types: ["vartype"] },
  { label: "Raises", items: ["raises", "raise", "exception", "except"], types: [], namesTypes: true },
  { label: "Throws", items: ["throws", "throw"], types: [], namesTypes: true },
  { label: "Return values", items: ["retval", "retvals"], types: [] },
];

const SINGLES = new Map(
  Object.entries({
    returns: "Returns",
    return: "Returns",
    rtype: "Return type",
    yields: "Yields",
    yield: "Yields",
  }),
);

const groupOf = ({ name, argument }: Field): (typeof GROUPS)[number] | undefined =>
  argument
    ? GROUPS.find(({ items, types }) => items.includes(name) || (types as string[]).includes(name))
    : undefined;

function fieldsOf({ children }: NodeOf<"definitionList">): Field[] {
  const fields: Field[] = [];
  for (const child of children) {
    if (child.type === "definitionDescription") fields.at(-1)?.body.push(...child.children);
    else {
      const [, name = "", argument = ""] = /^(\S*)\s*(.*)$/s.exec(textOf(child).trim()) ?? [];
      fields.push({ name, argument, body: [] });
    }
  }
  return fields;
}

/** Throughout, since a reference that finds nothing leaves only its text. */
function identifier(node: Inline): Inline {
  walk(node, (part) => Object.assign(part, { isIdentifier: true }));
  return node;
}

/** A type that the author has marked up is left as it is. */
function typeContent([first]: Block[], linkTypes: LinkTypes): Inline[] {
  if (first?.type !== "paragraph") return [];
  return first.children.every(({ type }) => type === "text")
    ? linkTypes(textOf(first)).map(identifier)
    : first.children;
}

function item(head: Inline[], body: Block[]): Block[] {
  const [first, ...rest] = body;
  return first?.type === "paragraph"
    ? [n.paragraph([...head, " – ", ...first.children]), ...rest]
    : [n.paragraph(head), ...body];
}

function groupBody(group: (typeof GROUPS)[number], members: Field[], linkTypes: LinkTypes): Block[] {
  const types = new Map(
    members.flatMap(({ name, argument, body }) =>
      group.items.includes(name) ? [] : [[argument, body] as const],
    ),
  );
  const described = members.filter(({ name }) => group.items.includes(name));
  const items = described.map(({ argument, body }) => {
    if (group.namesTypes) return item([identifier(n.strong(linkTypes(argument)))], body);
    // `:param int count:` gives the type with the name.
    const [, inlineType, name = argument] = /^(.*\S)[ \n]+([^ \n]+)$/s.exec(argument) ?? [];
    const type = inlineType
      ? linkTypes(inlineType).map(identifier)
      : typeContent(types.get(name) ?? [], linkTypes);
    types.delete(name);
    return item(
      type.length > 0
        ? [identifier(n.strong(name)), n.text(" ("), n.emphasis(type), n.text(")")]
        : [identifier(n.strong(name))],
      body,
    );
  });
  for (const [name, body] of types)
    items.push([
      n.paragraph([identifier(n.strong(name)), " (", n.emphasis(typeContent(body, linkTypes)), ")"]),
    ]);
  return items.length === 1 ? items.flat() : [n.list({}, items)];
}

function gather(fields: Field[], linkTypes: LinkTypes, page: Page): Array<[string, Block[]]> {
  return fields.flatMap((field): Array<[string, Block[]]> => {
    const { name, argument, body } = field;
    const group = groupOf(field);
    const members = group ? fields.filter((other) => groupOf(other) === group) : [];
    if (group)
      return members[0] === field
        ? [[page.translate(group.label), groupBody(group, members, linkTypes)]]
        : [];
    if (name === "meta") return [];
    const label =
      (argument ? undefined : SINGLES.get(name)) ??
      `${name.charAt(0).toUpperCase()}${name.slice(1)} ${argument}`.trim();
    const isType = (name === "rtype" || name === "type") && body[0]?.type === "paragraph";
    return [
      [page.translate(label), isType ? [n.paragraph(typeContent(body, linkTypes)), ...body.slice(1)] : body],
    ];
  });
}

/** Rewrites `:param x:` and its kin. Markdown has no field lists, so a definition list of such terms does as well. */
export function withDocFields(body: Block[], linkTypes: LinkTypes, page: Page): Block[] {
  return body.flatMap((block): Block[] => {
    if (block.type !== "definitionList") return [block];
    const fields = fieldsOf(block);
    const isFields =
      block.kind === "fields" ||
      (!block.kind &&
        page.syntax === "markdown" &&
        fields.every((field) => groupOf(field) ?? SINGLES.has(field.name)));
    if (!isFields) return [block];
    const entries = gather(fields, linkTypes, page);
    return entries.length > 0
      ? [
          n.definitionList(
            { kind: "fields", position: block.position, id: block.id, labels: block.labels },
            entries,
          ),
        ]
      : [];
  });
}
