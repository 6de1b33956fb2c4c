import type { OptionSpec, OptionValue } from "./table.js";

/** A wrong call: an unknown option or a bad value. */
export class UsageError extends Error {}

function expected(spec: OptionSpec, text: string): string | undefined {
  switch (spec.kind) {
    case "boolean":
      return /^(true|false)$/i.test(text) ? undefined : "true or false";
    case "integer": {
      const fits = /^[-+]?\d+$/.test(text) && Number(text) >= spec.min && Number(text) <= spec.max;
      return fits ? undefined : `a whole number from ${spec.min} to ${spec.max}`;
    }
    case "string":
      return spec.choices?.includes(text) === false ? spec.choices.join(" or ") : spec.check?.(text);
    case "list":
      return spec.check?.(text);
  }
}

/**
 * Reads an option's value from wherever it was given, under the `name` it has there.
 * An empty value counts as not given, and the last of several wins unless the option is a list.
 */
export function parseValue(spec: OptionSpec, given: unknown, name: string): OptionValue | undefined {
  const texts = [given ?? []].flat().map(String).filter(Boolean);
  for (const text of texts) {
    const wanted = expected(spec, text);
    if (wanted) throw new UsageError(`${name} must be ${wanted}, not "${text}"`);
  }
  const last = texts.at(-1);
  if (last === undefined) return undefined;
  if (spec.kind === "boolean") return last.toLowerCase() === "true";
  if (spec.kind === "integer") return Number(last);
  return spec.kind === "list" ? texts : last;
}

type Table = Readonly<Record<string, OptionSpec>>;

/** The options of a table that were given. `lookUp` returns an option's name and value at the source. */
export function parseValues<Values>(
  table: Table,
  lookUp: (spec: OptionSpec, key: string) => [name: string, given: unknown],
): Partial<Values> {
  const entries = Object.entries(table).map(([key, spec]) => {
    const [name, given] = lookUp(spec, key);
    return [key, parseValue(spec, given, name)];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function defaultsOf<Values>(table: Table): Values {
  return Object.fromEntries(Object.entries(table).map(([key, spec]) => [key, spec.default])) as Values;
}
