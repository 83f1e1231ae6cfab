import type { Rules } from "../../dialect.js";
import { type Reading, warnOfForeignMarkup } from "../../reading.js";
import type { DialectName } from "../index.js";

/** Markup that only one dialect has. A pattern's group, if it has one, must name a directive or role. */
interface Signs {
  /** As its users call it. */
  title: string;
  blocks: Array<{ starts: string; pattern: RegExp }>;
  role?: { opening: string; hint: string };
}

export function signsOf(name: DialectName, { title, blocks, role }: Signs): Rules {
  const report = (typed: string, offset: number, reading: Reading): undefined =>
    warnOfForeignMarkup(
      reading,
      offset,
      `"${typed}" is ${title}, but this page is not read as that. Set markdown.dialect to "${name}" in the config, ` +
        `or write "dialect: ${name}" in the page's front matter.`,
    );
  return {
    blocks: blocks.map(({ starts, pattern }) => ({
      starts,
      open({ cursor, start }, reading) {
        const [typed, directive] = cursor.match(pattern) ?? [];
        const isSign = typed && (!directive || reading.context.directive(directive));
        return isSign ? report(typed, start, reading) : undefined;
      },
    })),
    inlines: (role ? [role] : []).map((patterns) => ({
      ...patterns,
      find({ text, start, end, base }, reading) {
        const typed = text.slice(start, end);
        const isSign = reading.context.role(typed.replace(/^\W+|\W+$/g, ""));
        return isSign ? report(typed, base + start, reading) : undefined;
      },
    })),
  };
}
