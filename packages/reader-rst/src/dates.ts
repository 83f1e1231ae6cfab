const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const DAY = 86_400_000;

/** C's `strftime`, in English and UTC. */
export function formatDate(date: Date, format: string): string {
  const [year = "", month = "", day = "", hour = "", minute = "", second = ""] = date
    .toISOString()
    .split(/\D/);
  const [monthName = "", dayName = ""] = [MONTHS[date.getUTCMonth()], DAYS[date.getUTCDay()]];
  const fields = new Map(
    Object.entries({
      ...{ Y: year, y: year.slice(2), m: month, B: monthName, b: monthName.slice(0, 3) },
      ...{ d: day, e: day.replace(/^0/, " "), A: dayName, a: dayName.slice(0, 3) },
      ...{ H: hour, M: minute, S: second, p: Number(hour) < 12 ? "AM" : "PM", Z: "UTC", z: "+0000" },
      ...{ F: `${year}-${month}-${day}`, T: `${hour}:${minute}:${second}`, "%": "%" },
      I: String(Number(hour) % 12 || 12).padStart(2, "0"),
      j: String(Math.floor((date.getTime() - Date.UTC(Number(year), 0)) / DAY) + 1).padStart(3, "0"),
    }),
  );
  return format.replace(/%(-?)(.)/g, (typed, bare: string, letter: string) => {
    const value = fields.get(letter) ?? typed;
    return bare ? value.replace(/^[0 ]+(?=\d)/, "") : value;
  });
}
