import { strftime } from "../support/packages.js";

/** The formats of C's own locale, where the library's differ. */
const spelledOut: Record<string, string> = { c: "%a %b %e %H:%M:%S %Y", x: "%m/%d/%y", X: "%H:%M:%S" };

/** The year and the week in ISO 8601, where a week belongs to the year of its Thursday. */
function isoWeek(date: Date): { year: number; week: number } {
  const day = 86_400_000;
  const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * day);
  const year = thursday.getUTCFullYear();
  return { year, week: Math.floor((thursday.getTime() - Date.UTC(year, 0, 1)) / day / 7) + 1 };
}

/** As C's strftime, in English and UTC. */
export function formatDate(pattern: string, now: Date): string {
  const format = strftime().utc();
  return pattern.replace(/%([-_0:^]?)[EO]?(.)/gs, (_, flag: string, letter: string) => {
    const { year, week } = isoWeek(now);
    const number = ({ G: year, g: year % 100, V: week } as Record<string, number>)[letter];
    if (number !== undefined) return String(number).padStart(flag === "-" ? 0 : 2, flag === "_" ? " " : "0");
    const field = format(spelledOut[letter] ?? `%${flag.replace("^", "")}${letter}`, now);
    return flag === "^" ? field.toUpperCase() : field;
  });
}
