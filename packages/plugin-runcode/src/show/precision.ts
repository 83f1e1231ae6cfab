/** A number with decimals that is no part of a name, a version, an address or a time of day. */
const DECIMAL = /(?<![\w.]|\d:)(\d+\.(\d+))(e[+-]?\d+)?(?!\w|\.\d)/gi;

/** Rounds the numbers in some output. In a ruled table they keep their width, so that the rules stay in line. */
export function roundNumbers(text: string, decimals: number): string {
  const { format } = new Intl.NumberFormat("en-US", {
    minimumFractionDigits: Math.min(1, decimals),
    maximumFractionDigits: decimals,
    useGrouping: false,
  });
  const roundLine = (line: string): string =>
    line.replace(DECIMAL, (whole, digits: Intl.StringNumericLiteral, fraction: string, exponent = "") => {
      if (fraction.length <= decimals) return whole;
      return (format(digits) + exponent).padEnd(/^\s*[│|]/.test(line) ? whole.length : 0);
    });
  return text.split("\n").map(roundLine).join("\n");
}
