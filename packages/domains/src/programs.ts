import { n } from "@shedu/doctree";
import { type Directive, directive, option, type Page, type Role } from "@shedu/engine";
import {
  type Described,
  description,
  dotted,
  objectOptions,
  signatureLines,
  signatureNodes,
  signatures,
} from "./object-directive.js";
import { objectRole } from "./object-role.js";

const currentProgram = (): { name?: string } => ({});

const hyphenated = (name: string): string => name.trim().replace(/\s+/g, "-");

/** `-o FILE, --output=FILE` defines `-o` and `--output`. */
function describeOption(text: string, page: Page): Described {
  const program = page.state(currentProgram).name;
  const forms = text.split(", ").map((form) => {
    const [, name = form, rest = ""] = /^((?:\/|--|-|\+)?[^\s=]+)(.*)$/s.exec(form.trim()) ?? [];
    return name.endsWith("[") && rest.endsWith("]")
      ? { name: name.slice(0, -1), rest: `[${rest}` }
      : { name, rest };
  });
  return {
    content: forms
      .flatMap(({ name, rest }, index) => [index > 0 ? ", " : "", n.strong(name), rest])
      .filter(Boolean),
    names: forms.map(({ name }) => ({
      kind: "option",
      name: dotted(program, name),
      type: "std:cmdoption",
      // Pages that name no program may each describe a `--help`.
      isShared: !program || undefined,
      anchor: `cmdoption-${program ?? ""}-${/^[-/]/.test(name) ? "" : "arg-"}${name}`,
    })),
    indexed: forms.map(({ name }) => ({
      term: name,
      subterm: `${program ?? ""} command line option`.trim(),
    })),
  };
}

const generic = (
  kind: string,
  summary: string,
  describe: (text: string, page: Page) => Described,
): Directive =>
  directive({
    description: summary,
    argument: signatures,
    options: { ...objectOptions, type: option.string("Its type."), default: option.string("Its default.") },
    body: "lazy",
    async read({ argument, options, body }, page) {
      const heads = signatureNodes(
        signatureLines(argument).map((text) => describe(text, page)),
        options,
        page,
      );
      const fields: Array<[string, ReturnType<typeof n.paragraph>]> = [];
      for (const [label, text] of Object.entries({ Type: options.type, Default: options.default })) {
        if (text !== undefined)
          fields.push([page.translate(label), n.paragraph(await page.parseInline(text))]);
      }
      return description(
        kind,
        heads,
        [...(fields.length > 0 ? [n.definitionList({ kind: "fields" }, fields)] : []), ...(await body())],
        options,
      );
    },
  });

const named = (kind: string, category: string): Directive =>
  generic(kind, `Describes one ${category}.`, (name) => ({
    content: n.strong(name),
    names: [{ kind, name, type: `std:${kind}`, anchor: `${kind}-${name}` }],
    indexed: [
      { term: category, subterm: name },
      { term: name, subterm: category },
    ],
    summary: kind === "confval" ? name : undefined,
  }));

export const programDirectives: Record<string, Directive> = {
  program: directive({
    description: "Names the program whose options follow.",
    argument: option.string("Its name, or `None`.").required(),
    read({ argument }, page) {
      page.state(currentProgram).name = argument === "None" ? undefined : hyphenated(argument);
    },
  }),
  option: generic("option", "Describes an option of a command: `-o FILE, --output=FILE`.", describeOption),
  envvar: named("envvar", "environment variable"),
  confval: named("confval", "configuration value"),
  describe: generic("describe", "Describes anything, without making it a target.", (text) => ({
    content: n.strong(text),
  })),
};

/** `--level=3` and `-O2 x` name `--level` and `-O2`, and `git commit -m` names the `-m` of `git commit`. */
function optionCandidates(typed: string, page: Page, signs: string[] = ["=", "[=", " "]): string[] {
  const { name: program } = page.state(currentProgram);
  const stems = [typed, ...signs.map((sign) => typed.split(sign, 1).join(""))];
  const words = typed.split(" ");
  const qualified = words
    .slice(1)
    .map((_, index) => dotted(words.slice(0, index + 1).join("-"), words.slice(index + 1).join(" ")));
  return [...new Set([...stems.map((stem) => dotted(program, stem)), ...qualified, ...stems])];
}

/** For a name that may be anything's, and so is cut at a value only if it looks like an option. */
export const possibleOptions = (typed: string, page: Page): string[] =>
  optionCandidates(typed, page, /^[-+/]/.test(typed) ? undefined : []);

const asTyped = (name: string): string => name;

const namedRole = (kind: string): Role =>
  objectRole({
    description: `Links to one \`${kind}\`.`,
    show: asTyped,
    lookup: (target) => ({ kind, target, types: [`std:${kind}`] }),
  });

export const programRoles: Record<string, Role> = {
  option: objectRole({
    description: "Links to an option of the current program, or of the one named before it.",
    show: asTyped,
    lookup: (target, page) => ({
      kind: "option",
      target,
      candidates: optionCandidates(target, page),
      types: ["std:cmdoption"],
      reported: "always",
    }),
  }),
  envvar: namedRole("envvar"),
  confval: namedRole("confval"),
  keyword: objectRole({
    description: "Links to the label of a language's keyword.",
    show: asTyped,
    lookup: (target) => ({ kind: "label", target, reported: "always" }),
  }),
};
