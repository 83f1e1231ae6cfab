import { n } from "@shedu/doctree";
import { type Directive, directive, option, type Page } from "@shedu/engine";
import type { Entry, Kind } from "../entry.js";
import type { Questions } from "../questions.js";
import { showEntry } from "../render/objects.js";
import { candidatesOf } from "./candidates.js";
import { chosen, objectOptions, selectionOf } from "./options.js";

const KINDS: Kind[] = [
  "module",
  "class",
  "exception",
  "function",
  "decorator",
  "method",
  "property",
  "attribute",
  "data",
];

/** A name, and the signature that an author may have put after it. */
const split = (line: string): [name: string, signature: string] => {
  const end = line.search(/[([\s]|$/);
  return [line.slice(0, end), line.slice(end).trim()];
};

export async function isPython(
  name: string,
  kind: Kind | undefined,
  questions: Questions,
  page: Page,
): Promise<boolean> {
  const request = { candidates: candidatesOf(split(name.trim())[0], kind, page), kind, selection: {} };
  return (await questions.askQuietly("entry", request, page)).value !== undefined;
}

function withoutValues(entry: Entry): void {
  entry.traits.value = undefined;
  entry.members.forEach(withoutValues);
}

/** Without a kind, it takes the object for what it is. */
const objectDirective = (kind: Kind | undefined, questions: Questions): Directive =>
  directive({
    description: `Describes a Python ${kind ?? "object of any kind"} from its source. The body follows its docstring.`,
    argument: option.string("Its name, and a signature if its own is not to be shown.").required(),
    options: objectOptions,
    body: "lazy",
    accepts: ({ argument }, page) => isPython(argument?.text ?? "", kind, questions, page),
    async read({ argument, options, body }, page) {
      const { settings } = questions;
      const lines = argument
        .replace(/\\\n\s*/g, "")
        .split(/\n\s*(?=[\w.]+\()/)
        .map((line) => split(line.replace(/\s*\n\s*/g, " ")));
      const name = lines[0]?.[0] ?? "";
      const selection = selectionOf(options, settings.defaults, settings.memberOrder);
      selection.linksBorrowed = page.file === undefined && page.name.startsWith(`${settings.pages}/`);
      const entry = await questions.ask(
        "entry",
        { candidates: candidatesOf(name, kind, page), kind, selection },
        page,
      );
      if (!entry) return page.call(`py:${kind ?? "data"}`, { argument, options: { "no-index": true }, body });

      const isOn = (flag: Parameters<typeof chosen>[0]): boolean =>
        Boolean(chosen(flag, options, settings.defaults));
      const signatures = lines.flatMap(([, signature]) => signature || []);
      if (signatures.length > 0) Object.assign(entry, { signatures, isCheckable: false });
      if (isOn("no-value")) withoutValues(entry);
      const { annotation, synopsis, platform, deprecated } = options;
      const own =
        entry.kind === "module"
          ? { synopsis, platform, deprecated }
          : annotation === undefined
            ? {}
            : { type: undefined, value: undefined, annotation: annotation || undefined };
      const shared = {
        "no-index": isOn("no-index") || isOn("noindex"),
        "no-index-entry": isOn("no-index-entry"),
      };
      const blocks = await showEntry(entry, { settings, shared, own, body }, page);
      // Sphinx's anchor for a module starts with `module-`. Other tools use its name alone.
      return !kind && entry.kind === "module" ? [n.target({ id: entry.module }), ...blocks] : blocks;
    },
  });

export const objectDirectives = (questions: Questions): Record<string, Directive> =>
  Object.fromEntries(
    [...KINDS, undefined].map((kind) => [`auto${kind ?? "object"}`, objectDirective(kind, questions)]),
  );
