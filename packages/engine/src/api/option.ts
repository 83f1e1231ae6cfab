import type { StandardSchemaV1 } from "@standard-schema/spec";
import { didYouMean } from "../diagnostics/did-you-mean.js";

/** What checks an option or argument: one of `option`'s types, or any Standard Schema (zod, valibot…). */
export type Schema<Value = unknown> = StandardSchemaV1<unknown, Value>;

/** The type of an option or argument. `Absent` is its value when the author leaves it out. */
export interface OptionType<Value, Absent = undefined> extends Schema<Value | Absent> {
  /** What it takes, in words: `an integer`. */
  readonly expects: string;
  readonly description: string;
  /** What leaving it out means. */
  readonly absent: { required: true } | { value: Absent };
  required(): OptionType<Value, never>;
  default(value: Value): OptionType<Value, Value>;
}

/** Returns the value, or nothing if the text is not of this type, or throws to give a reason. */
type Convert<Value> = (text: string) => Value | undefined;

function optionType<Value, Absent>(
  expects: string,
  description: string,
  convert: Convert<Value>,
  absent: OptionType<Value, Absent>["absent"],
): OptionType<Value, Absent> {
  const validate = (input: unknown): StandardSchemaV1.Result<Value | Absent> => {
    if (input === undefined)
      return "value" in absent ? absent : { issues: [{ message: `expected ${expects}` }] };
    let reason = "";
    try {
      const value = convert(String(input));
      if (value !== undefined) return { value };
    } catch (error) {
      reason = error instanceof Error ? error.message : String(error);
    }
    return {
      issues: [
        {
          message: `expected ${expects}, not "${String(input).replace(/(?<=^.{120}).+/s, "…")}"${reason && `. ${reason}`}`,
        },
      ],
    };
  };
  return {
    "~standard": { version: 1, vendor: "shedu", validate },
    expects,
    description,
    absent,
    required: () => optionType<Value, never>(expects, description, convert, { required: true }),
    default: (value) => optionType(expects, description, convert, { value }),
  };
}

const custom = <Value>(expects: string, convert: Convert<Value>, description = ""): OptionType<Value> =>
  optionType(expects, description, convert, { value: undefined });

const FLAGS = new Map([
  ...["", "true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);
const CHARACTER_NAMES = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
]);
const UNITS = "px|em|ex|rem|ch|pt|pc|in|cm|mm|vw|vh|%";
const LENGTH = new RegExp(`^(\\d+(?:\\.\\d+)?|\\.\\d+) ?(${UNITS})?$`);

interface Bounds {
  min?: number;
  max?: number;
}

function within(value: number, { min = -Infinity, max = Infinity }: Bounds): number | undefined {
  return Number.isFinite(value) && value >= min && value <= max ? value : undefined;
}

function bounded(noun: string, { min, max }: Bounds): string {
  if (min === undefined) return max === undefined ? noun : `${noun} of at most ${max}`;
  return max === undefined ? `${noun} of at least ${min}` : `${noun} from ${min} to ${max}`;
}

const toInteger = (text: string, bounds: Bounds): number | undefined =>
  /^\s*[+-]?\d+\s*$/.test(text) ? within(Number(text), bounds) : undefined;

const words = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

function toCharacter(text: string): string | undefined {
  if ([...text].length === 1) return text;
  const code = /^(?:U\+|0x|\\u|\\x)([\da-f]{1,6})$/i.exec(text)?.[1];
  return code ? String.fromCodePoint(Number.parseInt(code, 16)) : CHARACTER_NAMES.get(text);
}

/**
 * The types of options and arguments. Each takes a description for the reference, and is optional until you
 * add `.required()` or `.default(value)`.
 */
export const option = {
  /** True when present: `{open}`. It also takes `true` and `false`, `yes` and `no`. */
  flag: (description = ""): OptionType<boolean, boolean> =>
    custom("no value, true or false", (text) => FLAGS.get(text.trim().toLowerCase()), description).default(
      false,
    ),

  string: (description?: string): OptionType<string> => custom("text", (text) => text, description),

  choice: <const Choice extends string>(
    choices: readonly Choice[],
    description?: string,
  ): OptionType<Choice> =>
    custom(
      `one of ${choices.join(", ")}`,
      (text) => {
        const choice = choices.find((candidate) => candidate.toLowerCase() === text.trim().toLowerCase());
        if (choice === undefined) throw new Error(didYouMean(text, choices).trim());
        return choice;
      },
      description,
    ),

  integer: (description?: string, bounds: Bounds = {}): OptionType<number> =>
    custom(bounded("an integer", bounds), (text) => toInteger(text, bounds), description),

  number: (description?: string, bounds: Bounds = {}): OptionType<number> =>
    custom(
      bounded("a number", bounds),
      (text) => (text.trim() ? within(Number(text), bounds) : undefined),
      description,
    ),

  /** Integers separated by commas or spaces. */
  integers: (description?: string, bounds: Bounds = {}): OptionType<number[]> =>
    custom(
      bounded("a list of integers", bounds),
      (text) => {
        const values = words(text).map((word) => toInteger(word, bounds));
        return values.length > 0 && values.every((value) => value !== undefined) ? values : undefined;
      },
      description,
    ),

  /** A CSS length or percentage. A bare number is in pixels, and gets its unit. */
  length: (description?: string): OptionType<string> =>
    custom(
      "a length such as 200px, 12em or 50%",
      (text) => {
        const match = LENGTH.exec(text.trim());
        return match ? `${match[1]}${match[2] ?? "px"}` : undefined;
      },
      description,
    ),

  /** `50` and `50%` both give 50. */
  percentage: (description?: string): OptionType<number> =>
    custom("a percentage", (text) => toInteger(text.replace(/%\s*$/, ""), { min: 0 }), description),

  /** Class names separated by spaces. */
  classes: (description?: string): OptionType<string[]> => custom("class names", words, description),

  /** Phrases separated by commas. */
  list: (description?: string): OptionType<string[]> =>
    custom(
      "a list separated by commas",
      (text) => text.split(",").flatMap((item) => item.trim() || []),
      description,
    ),

  /** A path as the author typed it, with forward slashes. Give it to `resolvePath`. */
  path: (description?: string): OptionType<string> =>
    custom(
      "a path",
      (text) =>
        text
          .replace(/\s*\n\s*/g, "")
          .trim()
          .replaceAll("\\", "/") || undefined,
      description,
    ),

  /** A URL, absolute or relative. It may be wrapped over several lines. */
  uri: (description?: string): OptionType<string> =>
    custom("a URL", (text) => text.replace(/\s*\n\s*/g, "").trim() || undefined, description),

  /** The name of a text encoding, for `readText`. */
  encoding: (description?: string): OptionType<string> =>
    custom(
      "the name of an encoding",
      (text) => new TextDecoder(text.replace(/^latin-1$/i, "latin1").replace(/-sig$/i, "")).encoding,
      description,
    ),

  /** One character, or `tab`, `space` or a code such as `U+2022`. */
  character: (description?: string): OptionType<string> => custom("one character", toCharacter, description),

  /** A type of your own. `convert` returns nothing for text that it rejects, or throws to say why. */
  custom,
};
