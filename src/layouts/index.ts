import type { Settings } from "../options/settings.js";
import type { Layout } from "./layout.js";
import { panvimdocLayout } from "./panvimdoc.js";
import { shortLayout } from "./short.js";

/** The setting `shorttags` alone chooses the layout. */
export function layoutOf({ shortTags }: Settings): Layout {
  return shortTags ? shortLayout : panvimdocLayout;
}
