// Evaluates the part of Python that conditions on settings are written in. It runs nothing.
import { isDeepStrictEqual } from "node:util";
import { didYouMean } from "@shedu/engine";

const TOKEN = /"[^"\\]*"|'[^'\\]*'|\d+(?:\.\d+)?|\w+|[=!<>]=|\S/g;
const LONGEST = 500;
const CONSTANTS = { True: true, False: false, None: null };

const isTrue = (value: unknown): boolean =>
  typeof value === "object" && value !== null ? Object.keys(value).length > 0 : Boolean(value);

function contains(holder: unknown, item: unknown): boolean {
  if (typeof holder === "string") return holder.includes(String(item));
  return Array.isArray(holder) ? holder.includes(item) : Object.hasOwn(Object(holder), String(item));
}

/** Lists compare item by item, as `(3, 9) < (3, 10)` needs. */
function order(left: unknown, right: unknown): number {
  if (Array.isArray(left) && Array.isArray(right)) {
    const signs = left.slice(0, right.length).map((item, index) => order(item, right[index]));
    return signs.find(Boolean) ?? left.length - right.length;
  }
  if (typeof left !== typeof right)
    throw new Error(`${JSON.stringify(left)} and ${JSON.stringify(right)} have no order`);
  return left === right ? 0 : (left as string) < (right as string) ? -1 : 1;
}

const COMPARISONS: ReadonlyMap<string, (left: unknown, right: unknown) => boolean> = new Map(
  Object.entries({
    "==": isDeepStrictEqual,
    is: isDeepStrictEqual,
    "!=": (left: unknown, right: unknown) => !isDeepStrictEqual(left, right),
    "is not": (left: unknown, right: unknown) => !isDeepStrictEqual(left, right),
    "<": (left: unknown, right: unknown) => order(left, right) < 0,
    "<=": (left: unknown, right: unknown) => order(left, right) <= 0,
    ">": (left: unknown, right: unknown) => order(left, right) > 0,
    ">=": (left: unknown, right: unknown) => order(left, right) >= 0,
    in: (left: unknown, right: unknown) => contains(right, left),
    "not in": (left: unknown, right: unknown) => !contains(right, left),
  }),
);

const METHODS: ReadonlyMap<string, (text: string, parameters: string[]) => unknown> = new Map(
  Object.entries({
    startswith: (text: string, parts: string[]) => parts.some((part) => text.startsWith(part)),
    endswith: (text: string, parts: string[]) => parts.some((part) => text.endsWith(part)),
    lower: (text: string) => text.toLowerCase(),
    upper: (text: string) => text.toUpperCase(),
  }),
);

/** Whether a condition holds. Throws an `Error` that says why, if that cannot be told. */
export function holds(condition: string, given: Record<string, unknown>): boolean {
  const values = new Map(Object.entries({ ...given, ...CONSTANTS }));
  const tokens: string[] = condition.match(TOKEN) ?? [];
  if (tokens.length > LONGEST) throw new Error(`It has more than ${LONGEST} parts`);
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const unexpected = (token: string | undefined): Error =>
    new Error(token ? `"${token}" is not understood here` : "It ends too soon");

  const either = (): unknown => {
    const parts = [both()];
    while (take("or")) parts.push(both());
    return parts.find(isTrue) ?? parts.at(-1);
  };
  const both = (): unknown => {
    const parts = [comparison()];
    while (take("and")) parts.push(comparison());
    return parts.every(isTrue) && parts.at(-1);
  };
  const operator = (): string | undefined => {
    if (take("is")) return take("not") ? "is not" : "is";
    if (take("not")) return `not ${tokens.shift()}`;
    return COMPARISONS.has(tokens[0] ?? "") ? tokens.shift() : undefined;
  };
  const comparison = (): unknown => {
    if (take("not")) return !isTrue(comparison());
    let left = called(single());
    let result: boolean | undefined;
    for (let sign = operator(); sign; sign = operator()) {
      const [compare, right] = [COMPARISONS.get(sign), called(single())];
      if (!compare) throw unexpected(sign);
      result = compare(left, right) && result !== false;
      left = right;
    }
    return result ?? left;
  };
  const called = (value: unknown): unknown => {
    if (!take(".")) return value;
    const name = tokens.shift();
    const method = METHODS.get(name ?? "");
    if (!method || !take("(")) throw unexpected(name);
    return called(method(String(value), [items(")")].flat(2).map(String)));
  };
  /** One item in round brackets with no comma is only that item. */
  const items = (closing: string): unknown => {
    const found: unknown[] = [];
    while (!take(closing)) {
      found.push(either());
      if (closing === ")" && found.length === 1 && take(closing)) return found[0];
      if (!take(",") && tokens[0] !== closing) throw unexpected(tokens[0]);
    }
    return found;
  };
  const single = (): unknown => {
    const token = tokens.shift() ?? "";
    if (/^[([{]$/.test(token)) return items(")]}".charAt("([{".indexOf(token)));
    if (/^["']./s.test(token)) return token.slice(1, -1);
    if (/^\d/.test(token)) return Number(token);
    if (values.has(token)) return values.get(token);
    if (!/^\w/.test(token) || tokens[0] === "(") throw unexpected(token);
    throw new Error(`sphinx.values in the config has no "${token}".${didYouMean(token, values.keys())}`);
  };

  const result = either();
  if (tokens.length > 0) throw unexpected(tokens[0]);
  return isTrue(result);
}
