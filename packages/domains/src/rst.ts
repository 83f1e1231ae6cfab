import { n } from "@shedu/doctree";
import { type Directive, directive, option, type Page, type Role } from "@shedu/engine";
import {
  type Described,
  description,
  objectOptions,
  signatureLines,
  signatureNodes,
  signatures,
  within,
} from "./object-directive.js";
import { objectRole } from "./object-role.js";

const currentDirective = (): { name?: string } => ({ name: undefined });

const target = (type: string, name: string): NonNullable<Described["names"]> => [
  // A role and a directive may have one name.
  {
    kind: type === "role" ? "rst:role" : "rst:directive",
    name,
    type: `rst:${type}`,
    anchor: `${type}-${name}`,
  },
];

/** `name`, or `.. name:: arguments`. */
function describeDirective(text: string): Described & { owner: string } {
  const [, name = text, rest = ""] = /^\.\. (.+?)::(.*)$/s.exec(text) ?? [];
  return {
    content: [n.strong(`.. ${name}::`), rest].filter(Boolean),
    names: target("directive", name),
    indexed: [{ term: `${name} (directive)` }],
    summary: `.. ${name}::`,
    owner: name,
  };
}

/** `name`, or `name: value`. */
function describeOption(text: string, page: Page, type: string | undefined): Described {
  const [name = text, value] = text.split(/\s*:\s+(.*)/s);
  const { name: owner } = page.state(currentDirective);
  return {
    content: [n.strong(`:${name}:`), value ? ` ${value}` : "", type ? ` (${type})` : ""].filter(Boolean),
    names: target("directive:option", owner ? `${owner}:${name}` : name),
    indexed: [{ term: `:${name}: (directive option)`, subterm: owner && `${owner} (directive)` }],
    summary: `:${name}:`,
  };
}

const describeRole = (name: string): Described => ({
  content: n.strong(`:${name}:`),
  names: target("role", name),
  indexed: [{ term: `${name} (role)` }],
  summary: `:${name}:`,
});

const markupDirective = (
  what: string,
  describe: (text: string, page: Page, type: string | undefined) => Described & { owner?: string },
): Directive =>
  directive({
    description: `Describes a ${what} of reStructuredText.`,
    argument: signatures,
    options: { ...objectOptions, type: option.string("The type of an option's value.") },
    body: "lazy",
    async read({ argument, options, body }, page) {
      const described = signatureLines(argument).map((text) => describe(text, page, options.type));
      const heads = signatureNodes(described, options, page);
      const blocks = await within(page.state(currentDirective), { name: described[0]?.owner }, body);
      return description(`rst-${what.replace(" ", "-")}`, heads, blocks, options);
    },
  });

export const rstDirectives: Record<string, Directive> = {
  "rst:directive": markupDirective("directive", describeDirective),
  "rst:directive:option": markupDirective("directive option", describeOption),
  "rst:role": markupDirective("role", describeRole),
};

const markupRole = (what: string, types: string[]): Role =>
  objectRole({
    description: `Links to a ${what} of reStructuredText.`,
    show: (name) => name,
    lookup: (name) => ({ kind: `rst:${what}`, target: name, types }),
  });

export const rstRoles: Record<string, Role> = {
  "rst:dir": markupRole("directive", ["rst:directive", "rst:directive:option"]),
  "rst:role": markupRole("role", ["rst:role"]),
};
