// Typst's notation. An author's text is only ever written as a string, so none of it can become code.

/** A string. Control characters have no glyphs, and half a surrogate pair is no character. */
export const string = (text: string): string =>
  `"${text.replace(/[\\"]|\p{Cc}|\p{Cs}/gu, (sign) => (sign === "\\" || sign === '"' ? `\\${sign}` : /\s/.test(sign) ? " " : ""))}"`;

/** Markup as a value. */
export const content = (markup: string): string => `[${markup}]`;

export const array = (items: readonly string[]): string => `(${items.map((item) => `${item},`).join("")})`;

type Named = Record<string, string | number | boolean | undefined>;

export const named = (values: Named): string[] =>
  Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`));

/** A call as an expression. Its arguments are Typst already. */
export const apply = (name: string, positional: readonly string[] = [], options: Named = {}): string =>
  `${name}(${[...named(options), ...positional].join(", ")})`;

/** A call within markup. The semicolon keeps what follows from being read as more of it. */
export const call = (name: string, positional?: readonly string[], options?: Named): string =>
  `#${apply(name, positional, options)};`;

export const text = (value: string): string => (value ? `#${string(value)};` : "");

const POINTS: Record<string, number> = {
  px: 0.75,
  "": 0.75,
  pt: 1,
  pc: 12,
  in: 72,
  cm: 28.35,
  mm: 2.835,
  em: 10.5,
  rem: 10.5,
};

/** A CSS length, if Typst has one like it. */
export function length(css: string | undefined): string | undefined {
  const [, amount, unit = ""] = /^(\d+(?:\.\d+)?)([a-z%]*)$/.exec(css ?? "") ?? [];
  if (unit === "%") return `${Math.min(100, Number(amount))}%`;
  return amount && Object.hasOwn(POINTS, unit)
    ? `${(Number(amount) * (POINTS[unit] ?? 1)).toFixed(2)}pt`
    : undefined;
}
