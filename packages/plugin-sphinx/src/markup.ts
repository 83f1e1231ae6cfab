import type { Node, Snippet } from "@shedu/doctree";
import { pythonScope } from "@shedu/domains";
import { type Directive, directive, option, type Page, type Role, role, type Schema } from "@shedu/engine";
import { readNested } from "./nested.js";
import type { Conversation } from "./python/conversation.js";
import type { Offer, Offered, Parse, Tree } from "./python/protocol.js";
import { Converter } from "./trees/converter.js";
import { elementsIn } from "./trees/elements.js";
import { Handles } from "./trees/handles.js";

async function run(
  { kind, name, fields }: Offered,
  typed: { body?: Snippet; parts: object },
  conversation: Conversation,
  page: Page,
): Promise<Node[]> {
  const { module = null, owner = null } = page.state(pythonScope);
  const { file = page.name, line = 1 } = page.place ?? {};
  const handles = new Handles(fields);
  const parse = async (asked: Parse): Promise<Tree[]> =>
    (await readNested(asked, typed.body, page)).map((node) =>
      handles.likenessOf(node, asked.kind === "inline"),
    );
  const made = await conversation.request(
    {
      type: kind,
      name,
      file: page.absolutePath(file),
      line,
      scope: { module, class: owner },
      ...typed.parts,
    },
    page,
    { what: `The ${kind} "${name}"`, parse },
  );
  const hasHtml = [...elementsIn(made.nodes)].some(({ attributes }) => attributes.html);
  const isWeb = hasHtml && (await page.builder()).format === "html";
  return new Converter(made, handles, page, isWeb).whole(made.nodes, kind);
}

/** Python checks the values. With the names, the engine reports an unknown option as it does any other. */
const optionsNamed = (names: string[] | null): Schema<object> =>
  Object.assign(
    {
      "~standard": {
        version: 1 as const,
        vendor: "shedu",
        validate: (value: unknown) => ({ value: value as object }),
      },
    },
    names && { entries: Object.fromEntries(names.map((name) => [name, true])) },
  );

/** What docutils calls the text of the block: in MyST the body, and in reStructuredText the whole directive. */
function blockText(name: string, argument: string, body: string, syntax: string): string {
  if (syntax !== "rst") return body;
  return `.. ${name}:: ${argument}`.trimEnd() + (body && `\n\n${body.replace(/^(?=.)/gm, "   ")}`);
}

const directiveOf = (offered: Offered, conversation: Conversation): Directive =>
  directive({
    argument: offered.hasArgument ? option.string("Its arguments.") : undefined,
    options: optionsNamed(offered.options),
    body: offered.hasBody ? "raw" : undefined,
    read({ argument = "", options, body }, page) {
      const text = body?.text ?? "";
      const parts = {
        argument,
        options: Object.entries(options),
        body: text,
        bodyLine: body?.place.line ?? 1,
        source: blockText(offered.name, argument, text, page.syntax),
      };
      return run(offered, { body, parts }, conversation, page) as Promise<never[]>;
    },
  });

const roleOf = (offered: Offered, conversation: Conversation): Role =>
  role({
    options: { to: option.string("The target, if the text is what to show.") },
    read: ({ text, options: { to } }, page) =>
      run(
        offered,
        { parts: { text: to === undefined ? text : `${text} <${to}>` } },
        conversation,
        page,
      ) as Promise<never[]>,
  });

/** As in Sphinx, what the standard domain and the primary one have needs no prefix. */
function namesOf({ name }: Offered, { primaryDomain }: Offer): string[] {
  const [domain, bare] = name.split(/:(.*)/);
  return bare && (domain === "std" || domain === primaryDomain) ? [name, bare] : [name];
}

/** Gives a page the extensions' directives and roles. It returns those that gave way to Shedu's own. */
export function defineMarkup(
  offer: Offer,
  prefer: readonly string[],
  conversation: Conversation,
  page: Page,
): Offered[] {
  const [directives, roles]: [Record<string, Directive>, Record<string, Role>] = [{}, {}];
  const passedOver: Offered[] = [];
  for (const offered of offer.markup) {
    const names = namesOf(offered, offer);
    const isPreferred = names.some((name) => prefer.includes(name));
    const free = names.filter((name) => isPreferred || !page[offered.kind](name));
    if (free.length === 0) passedOver.push(offered);
    for (const name of free) {
      if (offered.kind === "role") roles[name] = roleOf(offered, conversation);
      else directives[name] = directiveOf(offered, conversation);
    }
  }
  page.define({ directives, roles });
  return passedOver;
}
