import type { Place } from "@shedu/doctree";
import { InputError, type Parsing } from "@shedu/engine";
import type { Reading } from "../../reading.js";

/** Makes a function that adds up amounts for the page at hand, and refuses it once they pass a limit. */
function budget(
  limit: number,
  message: string,
): (amount: number, at: Place | undefined, context: Parsing) => void {
  const total = (): { amount: number } => ({ amount: 0 });
  return (amount, at, context) => {
    context.state(total).amount += amount;
    if (context.state(total).amount > limit) throw new InputError(message, { rule: "limit", at });
  };
}

/** Counts the characters of a snippet or a constant, each time that it is used. */
export const countCopied: ReturnType<typeof budget> = budget(
  64 * 2 ** 20,
  "This page uses more than 64 MiB of snippets and constants, counting each use.",
);

const countSearched = budget(10_000_000, "This page has too much markup that is opened and never closed.");

/** Counts a search for the end of some markup that found none. Many of them over one text take quadratic time. */
export function unclosed(offset: number, searched: number, { source, context }: Reading): undefined {
  countSearched(searched, source.place(offset), context);
}
