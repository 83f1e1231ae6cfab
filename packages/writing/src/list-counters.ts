import type { NodeOf } from "@shedu/doctree";

const NUMERALS = {
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
};

function roman(number: number): string {
  const [numeral, value] = Object.entries(NUMERALS).find(([, worth]) => worth <= number) ?? [];
  return numeral && value ? numeral + roman(number - value) : "";
}

const alphabetic = (number: number): string =>
  number < 1 ? "" : alphabetic(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));

/** A number as a list of that style shows it. As in CSS, one that the style has no form for is in digits. */
export function counterOf(number: number, style: NodeOf<"list">["style"]): string {
  if (!style || number < 1 || (style.endsWith("roman") && number > 3999)) return String(number);
  const counter = style.endsWith("roman") ? roman(number) : alphabetic(number);
  return style.startsWith("upper") ? counter.toUpperCase() : counter;
}
