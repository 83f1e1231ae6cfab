import { type Block, n } from "@shedu/doctree";
import { collection, definePlugin, directive, InputError, option, type Plugin } from "@shedu/engine";
import { runSnippet } from "@shedu/examples";
import { alphabeticalOrder, objectKind } from "@shedu/standard";
import { invocationOf } from "./invocation.js";

const commands = collection<{ name: string; tag: string; id: string; lead: Block[] }>("shedu/commands");

const entry = directive({
  description: "Describes a command: the body, and then what the command prints for `--help`.",
  argument: option.string("The command's name, by which the `cmd` role refers to it."),
  options: {
    title: option.string("Its name, if that is not the argument."),
    cmd: option.string(
      "What to run, if not its name: a program, a script's path, or `-m` and a Python module.",
    ),
    tag: option.string("What `cmdreflist` can pick it by.").default("cmd"),
    deps: option.list("Its other inputs, as for `runcode`."),
    timeout: option.number("The seconds that it may take.", { min: 0.001, max: 86_400 }),
  },
  body: "markup",
  async read({ argument, options: { title: name = argument, cmd, tag, deps = [], timeout }, body }, page) {
    if (!name) throw new InputError('"cmdref" needs the name of a command.', { rule: "missing-argument" });
    const { files, ...code } = invocationOf(cmd ?? name, page);
    const place = page.place ?? { line: 1, column: 1 };
    const help = await runSnippet({ ...code, place }, page, {
      current: true,
      deps: [...files, ...deps],
      timeout,
      env: { COLUMNS: "80" },
    });
    const id = page.claimId(`command-${name.replace(/[^\p{L}\p{N}_.]+/gu, "-")}`);
    page.collect(commands, {
      name,
      tag,
      id,
      lead: body.slice(0, 1).filter(({ type }) => type === "paragraph"),
    });
    const marks = {
      id,
      name,
      defines: [{ kind: "cmd", name }],
      indexed: [{ term: name, subterm: "command" }],
    };
    const printed = help ? [n.code({ classes: ["output"] }, help)] : [];
    return {
      type: "objectDescription",
      kind: "command",
      children: [{ type: "signature", ...marks, children: [n.strong(name)] }, ...body, ...printed],
    };
  },
});

const list = directive({
  description: "A table of the site's commands, each with the first paragraph about it.",
  options: { tag: option.string("Lists only the commands with this tag.") },
  resolve({ options: { tag } }, site) {
    const chosen = site.all(commands).filter(({ value }) => tag === undefined || value.tag === tag);
    const compare = alphabeticalOrder(site.settings.language);
    const rows = chosen
      .sort((left, right) => compare(left.value.name, right.value.name))
      .map(({ page, value }) => [
        n.paragraph(n.xref({ page, id: value.id }, n.inlineCode(value.name))),
        value.lead,
      ]);
    return rows.length > 0 ? n.grid({}, rows) : [];
  },
});

/** The `cmdref` and `cmdreflist` directives, and the `cmd` role. */
export const cmdref = (): Plugin =>
  definePlugin({
    name: "cmdref",
    directives: { cmdref: entry, cmdreflist: list },
    roles: objectKind({ name: "cmd" }).roles,
  });
