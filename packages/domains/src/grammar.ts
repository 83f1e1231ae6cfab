import { type Inline, n } from "@shedu/doctree";
import { type Directive, directive, option, type Role } from "@shedu/engine";
import { claimAnchor } from "./object-directive.js";
import { objectReference, objectRole } from "./object-role.js";

const qualified = (group: string, name: string): string => (group ? `${group}:${name}` : name);

const withoutGroup = (name: string): string =>
  name.startsWith("~") ? name.slice(name.indexOf(":") + 1).replace(/^~/, "") : name.replace(/^:/, "");

function linkTokens(text: string, group: string): Inline[] {
  return text.split(/`((?:~?[\w-]*:)?\w+)`/).flatMap((part, index) => {
    if (index % 2 === 0) return part ? n.text(part) : [];
    const target = part.includes(":") ? part.replace(/^~?:?/, "") : qualified(group, part);
    return objectReference({ kind: "token", target }, [n.text(withoutGroup(part))]);
  });
}

export const productionList: Directive = directive({
  description: "The rules of a grammar, as `name: definition`, with the names of other rules in backquotes.",
  argument: option.string("The grammar's name, or its first rule.").default(""),
  body: "raw",
  read({ argument, body }, page) {
    const lines = `${argument}\n${body.text}`
      .replace(/\\\n/g, "")
      .split("\n")
      .map((line) => line.trim())
      .filter(Boolean);
    const group = lines[0]?.includes(":") ? "" : (lines.shift() ?? "");
    const rules = lines.map((line) => /^([^:]*):(.*)$/.exec(line)?.slice(1) ?? ["", line]);
    const width = Math.max(...rules.map(([name = ""]) => name.trim().length));
    const content = rules.flatMap(([typed = "", definition = ""], index): Array<string | Inline> => {
      const name = typed.trim();
      const defines = [{ kind: "token", name: qualified(group, name), type: "std:token" }];
      const head = name
        ? [
            { ...n.strong(name), id: claimAnchor(`grammar-token-${group}-${name}`, page), defines },
            `${" ".repeat(width - name.length)} ::= `,
          ]
        : [" ".repeat(width + 5)];
      return [
        ...(index > 0 ? [{ type: "break" } as const] : []),
        ...head,
        ...linkTokens(definition.replace(/^ /, ""), group),
      ];
    });
    return { ...n.paragraph(content), classes: ["literal-block"] };
  },
});

export const tokenRole: Role = objectRole({
  description: "Links to a rule of a `productionlist`: `grammar:rule`.",
  show: withoutGroup,
  lookup: (target) => ({ kind: "token", target: target.replace(/^:/, "") }),
});
