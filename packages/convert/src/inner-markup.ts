// Some directives parse a text themselves, in the syntax of their page. So that text must be converted too.
import { type Block, type Inline, type NodeOf, n, type Snippet } from "@shedu/doctree";
import type { Parsing } from "@shedu/engine";
import type { KeptText } from "./nodes.js";

type Call = NodeOf<"directive">;

const WITH_EXPLANATION = /^(?:version-?(?:added|changed|deprecated|removed)|deprecated)$/;
const WITH_MARKUP_BODY = /^(?:(?:grid-item-)?card|button-(?:link|ref))$/;
/** The lines that end a card's header and start its footer. */
const DIVIDER = /^(\^{3,}|\+{3,})[ \t]*$/m;
/** `directive option` */
const MARKUP_OPTION =
  /^(?:(?!toctree )\S+ (?:caption|subtitle)|(?:\w+ref|mathdef|blogpost) title|confval (?:type|default))$/;

async function inlinesOf(piece: Snippet, syntax: string, context: Parsing): Promise<Inline[]> {
  const [paragraph] = await context.parse(piece, { syntax, inline: true });
  return paragraph?.type === "paragraph" ? paragraph.children : [];
}

export async function markupOptions(
  { name, options }: Call,
  syntax: string,
  context: Parsing,
): Promise<KeptText[]> {
  const texts: KeptText[] = [];
  for (const { name: option, value: text, place } of options)
    if (MARKUP_OPTION.test(`${name} ${option}`) && /[`*_|{]/.test(text))
      texts.push({ type: "keptText", option, children: await inlinesOf({ text, place }, syntax, context) });
  return texts;
}

/** Takes out of a call the markup that can stand at the start of its body instead. */
export async function takeInnerBlocks(call: Call, syntax: string, context: Parsing): Promise<Block[]> {
  const { name, argument, body } = call;
  if (argument && WITH_EXPLANATION.test(name)) {
    const [, version = "", text] = /^\s*(\S*)\s*(.*)$/s.exec(argument.text) ?? [];
    call.argument = { ...argument, text: version };
    return text ? [n.paragraph(await inlinesOf({ ...argument, text }, syntax, context))] : [];
  }
  if (!body || !WITH_MARKUP_BODY.test(name)) return [];
  call.body = undefined;
  const blocks: Block[] = [];
  let { line } = body.place;
  for (const text of body.text.split(DIVIDER)) {
    if (DIVIDER.test(text)) blocks.push({ type: "html", value: text });
    else blocks.push(...(await context.parse({ text, place: { ...body.place, line } }, { syntax })));
    line += text.split("\n").length - 1;
  }
  return blocks;
}
