import { type Block, type Inlines, n } from "@shedu/doctree";
import { definePlugin, directive, option, type Plugin, role } from "@shedu/engine";
import { parseIndexLine } from "../general-index/entries.js";
import { reference } from "./resolve-reference.js";
import { to } from "./roles.js";

/** The options of `objectKind()`. */
export interface ObjectKindOptions {
  /** The name of the directive that describes one. */
  name: string;
  /** The name of the role that refers to one. Defaults to `name`. */
  role?: string;
  description?: string;
  /** Its line in the general index, in which `%s` stands for its name: `pair: %s; setting`. `false` for none. */
  index?: string | false;
  /** If false, the directive shows no signature: it only marks a place. */
  visible?: boolean;
  /** Splits the directive's argument into the name that references use and what is shown. By default it is both. */
  signature?(text: string): { name: string; content: Inlines };
}

/** Declares a kind of thing that pages describe and refer to: its directive, its role and its index entries. */
export function objectKind(options: ObjectKindOptions): Plugin {
  const { name: kind, index = `single: %s; ${kind}`, visible = true } = options;
  const describe = directive({
    description: options.description ?? `Describes one ${kind}.`,
    argument: option.string("Its signature.").required(),
    options: { "no-index": option.flag("Shows it without making it a target or an index entry.") },
    body: "lazy",
    async read({ argument, options: { "no-index": isPassing }, body: readBody }): Promise<Block[]> {
      const body = await readBody();
      const { name, content } = options.signature?.(argument) ?? {
        name: argument,
        content: n.inlineCode(argument),
      };
      const fill = (text: string): string => text.replaceAll("%s", () => name);
      const indexed = parseIndexLine(index || "").map((entry) => ({
        ...entry,
        term: fill(entry.term),
        subterm: entry.subterm && fill(entry.subterm),
      }));
      const marks = isPassing ? {} : { defines: [{ kind, name }], indexed };
      if (!visible) return [n.target(marks), ...body];
      return [
        {
          type: "objectDescription",
          kind,
          children: [{ type: "signature", ...marks, children: n.paragraph(content).children }, ...body],
        },
      ];
    },
  });
  const refer = role({
    description: `Links to one ${kind}.`,
    options: { to },
    read: (input) =>
      reference(
        { kind, shows: "text" },
        input.options.to === undefined ? { ...input, content: [n.inlineCode(input.text)] } : input,
      ),
  });
  return definePlugin({
    name: kind,
    options,
    directives: { [kind]: describe },
    roles: { [options.role ?? kind]: refer },
  });
}
