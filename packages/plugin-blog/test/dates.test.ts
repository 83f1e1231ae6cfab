import { expect, test } from "vitest";
import { parseDate } from "../src/dates.js";

test.each([
  "2024-01-31",
  "2024/1/31",
  " 2024.01.31 ",
  "31/01/2024",
  "01/31/2024",
  "31.1.2024",
  "31 January 2024",
  "31st Jan 2024",
  "Jan. 31, 2024",
  "31-Jan-2024",
  "Wednesday, January 31, 2024",
  "20240131",
  "2024年1月31日",
  "２０２４-01-31",
])("%s is the last of January", (text) =>
  expect(parseDate(text)).toEqual({ day: "2024-01-31", instant: Date.UTC(2024, 0, 31) }),
);

test.each([
  ["2024-01-01T09:30", "2024-01-01T09:30:00.000Z"],
  ["2024-01-01 9:30:15.5Z", "2024-01-01T09:30:15.000Z"],
  ["2024-01-01T01:00+13:00", "2023-12-31T12:00:00.000Z"],
  ["Mon, 01 Jan 2024 09:30:00 GMT", "2024-01-01T09:30:00.000Z"],
  ["January 1, 2024 at 2:30pm", "2024-01-01T14:30:00.000Z"],
  ["2024-01-01 12:05 AM +01:00", "2023-12-31T23:05:00.000Z"],
  ["2024-01-01 20:00 -0830", "2024-01-02T04:30:00.000Z"],
])("%s keeps its day, and is the instant %s", (text, instant) => {
  expect(parseDate(text)).toEqual({ day: "2024-01-01", instant: Date.parse(instant) });
});

test("what is no date, no day or two days is refused", () => {
  expect(["soon", "2024", "31 Smarch 2024", ""].map(parseDate)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  expect(() => parseDate("2024-02-30")).toThrow("no such day");
  expect(() => parseDate("2024-01-01T24:30")).toThrow("no such time");
  expect(() => parseDate("2024-01-01 13:30 am")).toThrow("no such time");
  expect(() => parseDate("03/04/2024")).toThrow("2024-03-04 or 2024-04-03");
});
