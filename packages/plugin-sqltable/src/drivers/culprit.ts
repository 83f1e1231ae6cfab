const QUOTATIONS = [
  /near "(.+)": syntax error/s,
  /near '(.+)' at line \d+$/s,
  /no such \w+: (.+)/,
  /ambiguous column name: (.+)/,
  /Unknown column '(.+?)'/,
  /Table '[^.]*\.(.+?)' doesn't exist/,
];

/** Where in a query the text that a message quotes is, if it is there just once. */
export function offsetOfCulprit(message: string, sql: string): number | undefined {
  const culprit = QUOTATIONS.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  if (!culprit) return undefined;
  const escaped = culprit.replace(/\.\.\.$/, "").replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const whole = message.includes("at line") ? escaped : `(?<!\\w)${escaped}(?!\\w)`;
  const [only, another] = sql.matchAll(new RegExp(whole, "g"));
  return another ? undefined : only?.index;
}
