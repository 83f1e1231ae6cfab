import { type Statement, statementsOf, type Token } from "./python-tokens.js";

export type Literal = string | number | boolean | null | Literal[] | Map<string, Literal>;

/** A variable of `conf.py`. */
export interface Setting {
  line: number;
  /** Absent if only running the file would tell. */
  value?: Literal;
  /** The lines of code that may change it after that. */
  changedAt: number[];
}

class NotLiteral extends Error {}

const CONSTANTS = new Map<string, Literal>([
  ["True", true],
  ["False", false],
  ["None", null],
]);

function add(left: Literal, right: Literal): Literal {
  if (typeof left === "string" && typeof right === "string") return left + right;
  if (Array.isArray(left) && Array.isArray(right)) return [...left, ...right];
  throw new NotLiteral();
}

/** Reads strings, numbers, lists, tuples, sets and dictionaries, their sums, and the names of earlier settings. */
function evaluate(tokens: Token[], settings: ReadonlyMap<string, Setting>): Literal | undefined {
  let index = 0;
  const take = (sign: string): boolean =>
    tokens[index]?.kind === "sign" && tokens[index]?.text === sign && ++index > 0;
  const series = <Item>(close: string, item: () => Item): Item[] => {
    const items: Item[] = [];
    while (!take(close)) {
      items.push(item());
      if (!take(",") && tokens[index]?.text !== close) throw new NotLiteral();
    }
    return items;
  };
  const term = (): Literal => {
    if (take("[")) return series("]", sum);
    if (take("(")) {
      const items = series(")", sum);
      return items.length === 1 && tokens[index - 2]?.text !== "," ? (items[0] ?? null) : items;
    }
    if (take("{")) {
      const pairs = series("}", (): [Literal, Literal | undefined] => [sum(), take(":") ? sum() : undefined]);
      return pairs.some(([, value]) => value === undefined)
        ? pairs.map(([key]) => key)
        : new Map(pairs.map(([key, value]) => [String(key), value ?? null]));
    }
    const { kind, text } = tokens[index++] ?? { kind: "sign", text: "" };
    if (kind === "number") return Number(text.replaceAll("_", ""));
    if (kind === "string") return tokens[index]?.kind === "string" ? add(text, term()) : text;
    const known = settings.get(text);
    const value = CONSTANTS.has(text)
      ? CONSTANTS.get(text)
      : known?.changedAt.length === 0
        ? known.value
        : undefined;
    if (kind !== "name" || value === undefined) throw new NotLiteral();
    return value;
  };
  const sum = (): Literal => {
    let value = term();
    while (take("+")) value = add(value, term());
    return value;
  };
  try {
    const value = sum();
    return index === tokens.length ? value : undefined;
  } catch (error) {
    if (error instanceof NotLiteral || error instanceof RangeError) return undefined;
    throw error;
  }
}

function apply({ line, isIndented, tokens }: Statement, settings: Map<string, Setting>): void {
  const [{ kind, text: name } = { kind: "sign", text: "" }, operator, method] = tokens;
  const known = settings.get(name);
  if (kind !== "name" || !operator) return;
  // `name: type = value`
  const equals =
    operator.text === "=" ? 1 : operator.text === ":" ? tokens.findIndex(({ text }) => text === "=") : -1;
  const grown = (more: Token[]): Literal | undefined =>
    evaluate([{ kind, text: name }, { kind: "sign", text: "+" }, ...more], settings);
  let value: Literal | undefined;
  if (equals > 0 && tokens[equals + 2]?.text === "=") {
    // `version = release = "1"`
    apply({ line, isIndented, tokens: tokens.slice(equals + 1) }, settings);
    value = settings.get(tokens[equals + 1]?.text ?? "")?.value;
  } else if (equals > 0) value = evaluate(tokens.slice(equals + 1), settings);
  else if (operator.text === "+=") value = grown(tokens.slice(2));
  else if (operator.text === "." && method?.text === "extend") value = grown(tokens.slice(3));
  else if (operator.text === "." && method?.text === "append")
    value = grown([{ kind: "sign", text: "[" }, ...tokens.slice(4, -1), { kind: "sign", text: "]" }]);
  else if (!known || !".[".includes(operator.text)) return;

  if (!isIndented && value !== undefined)
    settings.set(name, { line: known?.line ?? line, value, changedAt: [] });
  else if (known && (isIndented || equals < 0)) known.changedAt.push(line);
  else if (equals > 0) settings.set(name, { line, changedAt: [] });
}

/** The variables that a `conf.py` sets, as far as they can be told without running it. */
export function readSettings(source: string): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  let isInFunction = false;
  for (const statement of statementsOf(source)) {
    if (!statement.isIndented) isInFunction = /^(def|class|async)$/.test(statement.tokens[0]?.text ?? "");
    if (!isInFunction) apply(statement, settings);
  }
  return settings;
}
