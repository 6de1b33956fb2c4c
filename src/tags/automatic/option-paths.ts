/** An option's name is its path through the tables of the defaults, as in `window.border`. */

import type { Occurrence } from "./names.js";

/** Whether a name has several words, and so can hardly be a value or a plain word. */
export function isCompound(name: string): boolean {
  return /[._]|[a-z][A-Z]/.test(name);
}

/** The tables that hold an option, and the option itself: `a`, `a.b` and `a.b.c`. */
export function pathsTo(name: string): string[] {
  return name.split(".").map((_, index, keys) => keys.slice(0, index + 1).join("."));
}

/** The names that prose may call an option by: `a.b.c`, `b.c` and `c`. */
export function endsOf({ name }: Occurrence): string[] {
  return name.split(".").map((_, index, parts) => parts.slice(index).join("."));
}

/** Each option by its path, and by every end of its path that no other option has. */
export function byEnds(options: readonly Occurrence[]): Map<string, Occurrence> {
  const owners = new Map<string, Occurrence | undefined>();
  for (const option of options)
    for (const end of endsOf(option).slice(1))
      owners.set(end, owners.has(end) && owners.get(end)?.name !== option.name ? undefined : option);
  for (const option of options)
    if (owners.get(option.name)?.name !== option.name) owners.set(option.name, option);
  return new Map([...owners].flatMap(([end, option]) => (option ? [[end, option]] : [])));
}
