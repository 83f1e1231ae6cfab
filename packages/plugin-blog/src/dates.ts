/** When a post was published. */
export interface PostDate {
  /** The day as the author wrote it, whatever the offset: `2024-01-31`. */
  day: string;
  /** Milliseconds since 1970. A time without an offset is UTC, so no machine's zone matters. */
  instant: number;
}

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /i;
const TIME =
  /(?:T|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?(?:([ap])\.?m\.? ?)?(?:Z|UTC|GMT|([+-])(\d\d)(?::?(\d\d))?)?$/i;

const monthNamed = (name: string): number =>
  MONTHS.findIndex((month) => name.length >= 3 && month.startsWith(name.toLowerCase())) + 1;

const pad = (value: number): string => String(value).padStart(2, "0");

/** Year, month and day, from the spellings that can mean only one day. */
function parseDay(text: string): number[] | undefined {
  const iso = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text);
  if (iso) return [iso[1], iso[3], iso[4]].map(Number);
  const yearFirst =
    /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(text) ??
    /^(\d{4}) ?[年년] ?(\d\d?) ?[月월] ?(\d\d?) ?[日일]$/.exec(text);
  if (yearFirst) return yearFirst.slice(1).map(Number);

  const [, left, mark, right, year] = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text) ?? [];
  if (year) {
    const [first, second] = [Number(left), Number(right)];
    if (mark === "." || first > 12 || first === second) return [Number(year), second, first];
    if (second > 12) return [Number(year), first, second];
    throw new Error(
      `It could be ${year}-${pad(first)}-${pad(second)} or ${year}-${pad(second)}-${pad(first)}: write one of those`,
    );
  }

  const words =
    /^(?:(\d\d?)(?:st|nd|rd|th)?[ -]([a-z]+)\.?|([a-z]+)\.? (\d\d?)(?:st|nd|rd|th)?),?[ -](\d{4})$/i.exec(
      text,
    );
  const month = monthNamed(words?.[2] ?? words?.[3] ?? "");
  return words && month > 0 ? [Number(words[5]), month, Number(words[1] ?? words[4])] : undefined;
}

/** Nothing, if the text is no date. It throws if the date is ambiguous or does not exist. */
export function parseDate(typed: string): PostDate | undefined {
  const text = typed.normalize("NFKC").trim().replace(/\s+/g, " ").replace(WEEKDAY, "");
  const [
    time = "",
    hour = 0,
    minutes = 0,
    seconds = 0,
    half,
    sign = "+",
    offsetHours = 0,
    offsetMinutes = 0,
  ] = TIME.exec(text) ?? [];
  const [year, month = 0, date = 0] = parseDay(text.slice(0, text.length - time.length)) ?? [];
  if (year === undefined) return undefined;

  const day = `${String(year).padStart(4, "0")}-${pad(month)}-${pad(date)}`;
  const midnight = Date.parse(day);
  if (Number.isNaN(midnight) || !new Date(midnight).toISOString().startsWith(day))
    throw new Error("There is no such day");
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  if (
    Number(hour) > (half ? 12 : 23) ||
    Number(minutes) > 59 ||
    Number(seconds) > 59 ||
    Number(offsetHours) > 14
  )
    throw new Error("There is no such time");
  const offset = Number(`${sign}1`) * (Number(offsetHours) * 60 + Number(offsetMinutes));
  return {
    day,
    instant: midnight + ((hours * 60 + Number(minutes) - offset) * 60 + Number(seconds)) * 1000,
  };
}
