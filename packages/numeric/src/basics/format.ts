import { checkNumber } from "./checks.js";

/** JavaScript rounds an exact tie away from zero, and C to the even digit. */
function rounded(value: number, digits: number): string {
  const [exact = "", exponent] = value.toExponential(100).split("e");
  const isTieToKeep = /^[02468]50*$/.test(exact.replace(".", "").slice(digits - 1));
  return isTieToKeep ? `${exact.slice(0, digits + 1)}e${exponent}` : value.toExponential(digits - 1);
}

/**
 * Formats a number as C's `%.Ng` does.
 * @param value - The number.
 * @param digits - How many significant digits to keep.
 */
export function formatG(value: number, digits: number): string {
  checkNumber("digits", digits, { integer: true, least: 1, most: 17 });
  if (Number.isNaN(value)) return "nan";
  if (value < 0 || Object.is(value, -0)) return `-${formatG(-value, digits)}`;
  if (!Number.isFinite(value)) return "inf";
  const [mantissa = "", power] = rounded(value, digits).split("e");
  const exponent = Number(power);
  const figures = mantissa.replace(".", "");
  const trimmed = (text: string): string => text.replace(/(\.\d*?)0*$/, "$1").replace(/\.$/, "");
  if (exponent < -4 || exponent >= digits)
    return `${trimmed(mantissa)}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
  return trimmed(
    exponent < 0
      ? `0.${"0".repeat(-exponent - 1)}${figures}`
      : `${figures.slice(0, exponent + 1)}.${figures.slice(exponent + 1)}`,
  );
}

/** Orders strings by code point, which differs from `<` beyond the basic plane. */
export const byCodePoint = (left: string, right: string): number =>
  Buffer.compare(Buffer.from(left), Buffer.from(right));
