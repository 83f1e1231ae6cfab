const SIMPLE_ESCAPES: Record<string, string> = {
  "\n": "",
  "\\": "\\",
  "'": "'",
  '"': '"',
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const ESCAPE =
  /\\(?:([0-7]{1,3})|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|(.))/gs;

/** Undoes the escapes of a string that is not raw. As in Python, one that means nothing keeps its backslash. */
export const unescaped = (text: string): string =>
  text.replace(ESCAPE, (whole, octal, byte, short, long, other) => {
    if (other !== undefined) return SIMPLE_ESCAPES[other] ?? whole;
    return String.fromCodePoint(
      octal ? Number.parseInt(octal, 8) : Number.parseInt(byte ?? short ?? long, 16),
    );
  });

/** A string as Python's `repr` writes it. */
export function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text.replace(/[\\'\p{Control}]/gu, (character) => {
    if (character === "'" && quote === '"') return character;
    const letter = ["\\", "'", "n", "r", "t"].find((key) => SIMPLE_ESCAPES[key] === character);
    return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, "0")}`}`;
  });
  return quote + body + quote;
}
