import { UsageError } from "../options/values.js";

/** The present, or the moment that SOURCE_DATE_EPOCH fixes for a reproducible build. */
export function buildTime(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return new Date();
  if (!/^\d{1,11}$/.test(seconds))
    throw new UsageError(`SOURCE_DATE_EPOCH must be a whole number of seconds, not "${seconds}"`);
  return new Date(Number(seconds) * 1000);
}
