import type { Heading } from "mdast";
import type { Settings } from "../options/settings.js";
import type { Page } from "../tree/page.js";

/** How a document's headings become the title, the sections and their tags. */
export interface Layout {
  /** The heading that the help's first line stands for, if there is one. */
  titleOf(headings: readonly Heading[], settings: Settings): Heading | undefined;
  /** Sets the depth of each heading that is left once the title is gone. */
  setDepths(headings: readonly Heading[], hasTitle: boolean): void;
  /** Marks the headings that the contents leave out, whatever their level. */
  markUnlisted(headings: readonly Heading[], page: Page): void;
  /** What may follow the project's name in a heading's tag, best first. `above` is the heading that it stands under. */
  namesOf(heading: Heading, above: Heading | undefined, page: Page): string[];
  /** Whether a heading has panvimdoc's spelling of its tag even if the old help lacks that. */
  readonly addsPanvimdocSpelling: boolean;
}
