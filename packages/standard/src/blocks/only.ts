import { type Directive, directive, option } from "@shedu/engine";

type Condition = (tags: ReadonlySet<string>) => boolean;

const LONGEST = 500;
const KEYWORDS = new Set(["and", "or", "not", "(", ")"]);

/** `not` binds tighter than `and`, and that tighter than `or`. */
function parseCondition(text: string): Condition {
  const tokens = text.match(/[()]|[^\s()]+/g) ?? [];
  if (tokens.length > LONGEST) throw new Error(`It has more than ${LONGEST} parts`);
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const unexpected = (): Error =>
    new Error(tokens[0] ? `"${tokens[0]}" is out of place` : "It ends too soon");
  const series = (word: string, next: () => Condition): Condition[] => {
    const parts = [next()];
    while (take(word)) parts.push(next());
    return parts;
  };
  const either = (): Condition => {
    const parts = series("or", both);
    return (tags) => parts.some((part) => part(tags));
  };
  const both = (): Condition => {
    const parts = series("and", single);
    return (tags) => parts.every((part) => part(tags));
  };
  const single = (): Condition => {
    if (take("not")) {
      const negated = single();
      return (tags) => !negated(tags);
    }
    if (take("(")) {
      const inner = either();
      if (take(")")) return inner;
      throw unexpected();
    }
    const [tag] = tokens;
    if (tag === undefined || KEYWORDS.has(tag)) throw unexpected();
    tokens.shift();
    return (tags) => tags.has(tag);
  };
  const condition = either();
  if (tokens.length > 0) throw unexpected();
  return condition;
}

export const only: Directive = directive({
  description: "Keeps its body only for some builders or tags. Otherwise the body is not read at all.",
  argument: option
    .custom("tags joined by and, or and not", parseCondition, "A condition, such as `html and not draft`.")
    .required(),
  body: "lazy",
  async read({ argument: holds, body }, page) {
    const { name, format, tags = [] } = await page.builder();
    return holds(
      new Set([...page.settings.tags, ...tags, name, format, `builder_${name}`, `format_${format}`]),
    )
      ? body()
      : [];
  },
});
