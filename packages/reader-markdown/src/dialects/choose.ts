import type { Place } from "@shedu/doctree";
import { didYouMean, type Parsing } from "@shedu/engine";
import type { Values } from "../front-matter.js";
import type { MarkdownOptions } from "../options.js";
import { pageGrammars } from "../page-grammars.js";
import type { Report } from "../reading.js";
import { type Grammar, grammarOf } from "../scan/grammar.js";
import { DIALECT_NAMES, DIALECTS, type DialectName } from "./index.js";

/** `asked` is the dialect to use in place of the one around the text. */
type Choose = (frontMatter: Values | undefined, context: Parsing, asked?: DialectName) => Promise<Grammar>;

/** `dialect: myst`, or the same under `markdown`, as in the config. */
function dialectIn({ dialect, markdown }: Values, report: Report): DialectName | undefined {
  const nested =
    markdown && typeof markdown === "object" && "dialect" in markdown ? markdown.dialect : undefined;
  const typed = nested ?? dialect;
  const name = DIALECT_NAMES.find((known) => known === typed);
  if (name || typed === undefined) return name;
  const advice = didYouMean(String(typed), DIALECT_NAMES);
  // A page may mean something else by a `dialect` of its own, as in `dialect: mysql`.
  if (nested !== undefined || DIALECT_NAMES.some((known) => known === String(typed).toLowerCase()))
    report(`There is no dialect "${typed}".${advice || ` The dialects are ${DIALECT_NAMES.join(", ")}.`}`);
  return undefined;
}

/** A text is read as the nearest file around it was. */
function inherited(grammars: ReturnType<typeof pageGrammars>, place: Place | undefined): Grammar | undefined {
  for (let at = place; at; at = at.includedFrom) if (grammars.has(at.file)) return grammars.get(at.file);
  return grammars.values().next().value;
}

/** Makes the function that says how a text is to be read. */
export function grammarChooser(options: MarkdownOptions): Choose {
  const usual = new Map<string, Promise<Grammar>>();
  const make = async (name: DialectName, settings: MarkdownOptions, warns: boolean): Promise<Grammar> => {
    const others = DIALECT_NAMES.filter(
      (other) => warns && other !== name && other !== DIALECTS[name].akinTo,
    );
    const signs = await Promise.all(others.map(async (other) => (await DIALECTS[other].signs()).signs));
    return grammarOf((await DIALECTS[name].load()).dialectOf(settings), signs);
  };
  const remembered = (name: DialectName, warns: boolean): Promise<Grammar> => {
    const grammar = usual.get(`${name} ${warns}`) ?? make(name, options, warns);
    usual.set(`${name} ${warns}`, grammar);
    return grammar;
  };

  return async (frontMatter, context, asked) => {
    const report: Report = (message) => context.warn(message, { rule: "front-matter" });
    const named = (frontMatter && dialectIn(frontMatter, report)) ?? asked;
    const grammars = context.state(pageGrammars);
    let grammar = named ? undefined : inherited(grammars, context.place);
    if (!grammar) {
      const name = named ?? options.dialect ?? "shedu";
      const own = frontMatter && (await DIALECTS[name].load()).optionsOf?.(frontMatter, options, report);
      grammar = await (own ? make(name, own, !named) : remembered(name, !named));
    }
    if (!grammars.has(context.place?.file)) grammars.set(context.place?.file, grammar);
    return grammar;
  };
}
