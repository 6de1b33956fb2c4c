/** panvimdoc's layout: each H1 is a section, the README's title too, and its name is part of the tags of its H2s. */

import type { Layout } from "./layout.js";
import { longName } from "./names.js";

export const panvimdocLayout: Layout = {
  titleOf: () => undefined,
  setDepths: () => {},
  markUnlisted: () => {},
  namesOf(heading, _above, { settings }) {
    const h1 = settings.dedupSubheadings ? heading.data?.typed?.h1 : undefined;
    return [[...(h1 ? [h1] : []), heading].map(longName).join("-")];
  },
  addsPanvimdocSpelling: true,
};
