/** Back-references, named groups, conditions and comments, with any of which a pattern is left alone. */
const INTRICATE = /\\[1-9kg]|\(\?(?:[<'][^=!]|[(#]|[a-zA-Z-]*x)/;
const BRACKETS = /\\.|\[\^?\]?|\]|\((?![?*])/gs;
/** How a rule uses a group elsewhere: `$1` in a scope's name, and `\1` in the pattern that ends it. */
const MENTION = /\$\{?(\d+)|\\\\(\d+)/g;

const CAPTURES = { match: "captures", begin: "beginCaptures", end: "endCaptures", while: "whileCaptures" };

/** Makes all but the first few groups of a pattern non-capturing. */
function keepGroups(pattern: string, count: number): string {
  if (INTRICATE.test(pattern)) return pattern;
  let [depth, seen] = [0, 0];
  return pattern.replace(BRACKETS, (sign) => {
    if (sign === "(") return depth === 0 && ++seen > count ? "(?:" : sign;
    if (sign === "]") depth = Math.max(depth - 1, 0);
    else if (sign[0] === "[") depth++;
    return sign;
  });
}

function groupsUsed(rule: Record<string, unknown>, ownCaptures: string): number {
  const captures = rule[ownCaptures] ?? rule.captures ?? {};
  const text = JSON.stringify([rule.name, rule.contentName, rule.end, rule.while, captures]);
  const mentioned = Array.from(text.matchAll(MENTION), ([, inName, inPattern]) => inName ?? inPattern);
  return Math.max(0, ...[...Object.keys(captures), ...mentioned].map((index) => Number(index) || 0));
}

/**
 * A copy of a grammar that captures only what it uses. Grammars write look-aheads with up to hundreds of plain
 * groups, each of which costs time in every search and an object in every match.
 */
export function withoutSpareGroups<Part>(part: Part): Part {
  if (typeof part !== "object" || part === null) return part;
  if (Array.isArray(part)) return part.map(withoutSpareGroups) as Part;
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(part)) {
    const isPattern = typeof value === "string" && Object.hasOwn(CAPTURES, key) && value.includes("(");
    copy[key] = isPattern
      ? keepGroups(value, groupsUsed(part as typeof copy, CAPTURES[key as keyof typeof CAPTURES]))
      : withoutSpareGroups(value);
  }
  return copy as Part;
}
