import type { Block } from "@shedu/doctree";
import { takeFields } from "../blocks/fields.js";
import { addClasses } from "../blocks/read-block.js";
import { joinLines, placeIn, spanOf } from "../lines.js";
import { classNames, SIMPLE_NAME, singleSpaced } from "../names.js";
import type { Parser } from "../parser.js";
import { Region } from "../region.js";
import { optionValue, type Parts, type Shape } from "./split.js";

/** A directive that changes how the page is parsed or put together. It returns nothing if it is malformed. */
interface OwnDirective extends Shape {
  read(parts: Parts, parser: Parser): Block[] | undefined;
}

const ROLE = new RegExp(String.raw`^(${SIMPLE_NAME}) ?(?:\( ?(${SIMPLE_NAME}) ?\))?$`, "u");

const argumentOf = ({ argument }: Parts): string => singleSpaced(joinLines(argument));

function refuse(message: string, { line }: Parts, parser: Parser): undefined {
  parser.warn(message, "bad-argument", line);
}

function isKnownRole(name: string, { line }: Parts, parser: Parser): boolean {
  if (parser.record.roles.has(name) || parser.context.role(name)) return true;
  parser.unknownRoles.push({ name, at: placeIn(line) });
  return false;
}

const role: OwnDirective = {
  hasArgument: true,
  options: ["class", "language", "format"],
  read(parts, parser) {
    const [, name, base] = ROLE.exec(argumentOf(parts).toLowerCase()) ?? [];
    if (!name) return refuse('A role is defined as "name", or as "name(base)".', parts, parser);
    if (base && base !== "raw" && !isKnownRole(base, parts, parser)) return undefined;
    const inherited = parser.record.roles.get(base ?? "");
    const formats = optionValue(parts, "format")?.toLowerCase().split(/\s+/) ?? inherited?.formats ?? [];
    if (base === "raw" && formats.length === 0)
      return refuse('A raw role needs a ":format:".', parts, parser);
    const classes = classNames(
      `${optionValue(parts, "class") ?? name} ${optionValue(parts, "language") ?? ""}`,
    );
    parser.record.roles.set(name, {
      base: inherited ? inherited.base : base,
      classes: [...new Set(classes)],
      formats,
    });
    return parser.blocks(parts.body);
  },
};

const defaultRole: OwnDirective = {
  hasArgument: true,
  options: [],
  read(parts, parser) {
    const name = argumentOf(parts).toLowerCase() || undefined;
    if (name && !isKnownRole(name, parts, parser)) return undefined;
    parser.defaultRole = name;
    parser.record.defaultRoles.push({ order: parser.order, name });
    return parser.blocks(parts.body);
  },
};

const classes: OwnDirective = {
  hasArgument: true,
  options: [],
  read(parts, parser) {
    const names = classNames(argumentOf(parts));
    if (names.length === 0) return refuse("This directive needs the name of a class.", parts, parser);
    if (parts.body.length === 0) parser.classes = names;
    const blocks = parser.blocks(parts.body);
    for (const block of blocks) addClasses(block, names, parts.line);
    return blocks;
  },
};

const meta: OwnDirective = {
  hasArgument: false,
  options: undefined,
  read({ options, body, margin }, parser) {
    const region = new Region(body, margin, false);
    const fields = takeFields(region).map(({ name, body }) => ({ name: name.text, value: joinLines(body) }));
    for (const { name, value } of [...options, ...fields]) {
      const key = name.replace(/^(?:name|property|http-equiv)=|\s.*/g, "");
      parser.add({ kind: "front-matter", key, value: singleSpaced(value) });
    }
    const stray = region.next();
    if (stray) parser.warn('"meta" holds only fields.', "bad-body", stray);
    return parser.blocks(body.slice(region.index));
  },
};

const title: OwnDirective = {
  hasArgument: true,
  options: [],
  read(parts, parser) {
    if (parts.argument.length === 0) return refuse('"title" needs the title.', parts, parser);
    parser.add({ kind: "front-matter", key: "title", value: argumentOf(parts) });
    return parser.blocks(parts.body);
  },
};

const sectionNumbers: OwnDirective = {
  hasArgument: false,
  options: ["depth", "start", "prefix", "suffix"],
  read(parts, parser) {
    const [depth, start] = [
      Number(optionValue(parts, "depth") ?? 6),
      Number(optionValue(parts, "start") ?? 1),
    ];
    if (!Number.isInteger(depth) || !Number.isInteger(start))
      return refuse('"depth" and "start" must be integers.', parts, parser);
    const [prefix = "", suffix = ""] = [optionValue(parts, "prefix"), optionValue(parts, "suffix")];
    parser.add({ kind: "sectnum", depth, start, prefix, suffix });
    return parser.blocks(parts.body);
  },
};

/** A container that is moved or filled once the page is complete. */
const later = (kind: "header" | "footer" | "target-notes"): OwnDirective => ({
  hasArgument: false,
  options: ["class", "name"],
  read(parts, parser) {
    const classes = [kind, ...classNames(optionValue(parts, "class") ?? "")];
    const node: Block = {
      type: "container",
      classes,
      children: parser.blocks(parts.body),
      position: spanOf(parts.line),
    };
    parser.add({ kind, node });
    return [node];
  },
});

const onlyInSubstitutions: OwnDirective = {
  hasArgument: false,
  options: undefined,
  read: (parts, parser) =>
    refuse('This directive only defines a substitution, as in ".. |name| replace:: text".', parts, parser),
};

export const OWN_DIRECTIVES: ReadonlyMap<string, OwnDirective> = new Map(
  Object.entries({
    ...{ role, "default-role": defaultRole, meta, title },
    ...{ class: classes, "rst-class": classes, cssclass: classes },
    ...{ sectnum: sectionNumbers, "section-numbering": sectionNumbers },
    ...{ header: later("header"), footer: later("footer"), "target-notes": later("target-notes") },
    ...{ replace: onlyInSubstitutions, unicode: onlyInSubstitutions, date: onlyInSubstitutions },
  }),
);
