import { type Inline, type Place, type Snippet, walk } from "@shedu/doctree";
import { type Hook, hook, type Parsing } from "@shedu/engine";

/**
 * A reader shows these functions each paragraph, title and cell as it was typed, on one line and with its true place.
 * If one returns a translation, the reader parses that instead.
 */
export const passages: Hook<(passage: Snippet, context: Parsing) => Snippet | undefined> =
  hook("shedu/passages");

/** `at` counts from the start of the reader's text. */
export type Translate = (text: string, at: Place) => Snippet | undefined;

/** Nothing on a site that is not translated, so that a reader need not look for passages. */
export function translatorOf(context: Parsing): Translate | undefined {
  const listeners = context.connected(passages);
  if (listeners.length === 0) return undefined;
  return (text, at) => {
    const passage = { text: text.trim(), place: context.truePlace(at) };
    const [translation] = passage.text ? listeners.flatMap(({ value }) => value(passage, context) ?? []) : [];
    return translation && { ...translation, place: { ...translation.place, includedFrom: passage.place } };
  };
}

const MARKUP = /`|\*\*|\]\(/;

function strayMarkup(nodes: Inline[]): string | undefined {
  let found: string | undefined;
  walk(nodes, (node) => {
    if (node.type === "text") found ??= MARKUP.exec(node.value)?.[0];
    return node.type !== "role";
  });
  return found;
}

/** Markup that a parser does not recognise is text to it. In a translation that is a slip, if the original has none. */
export function warnOfStrayMarkup(
  original: Inline[],
  translated: Inline[],
  at: Place,
  context: Parsing,
): void {
  const stray = strayMarkup(translated);
  if (stray === undefined || strayMarkup(original) !== undefined) return;
  context.warn(`The markup of this translation is broken: "${stray}" shows as text.`, {
    rule: "bad-translation",
    at,
  });
}
