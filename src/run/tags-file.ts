/** `--helptags`: makes the index of a help folder. */

import { type HelpFiles, tagsFile } from "../vim/helptags.js";
import { type Change, readOldText } from "./changes.js";
import type { Disk } from "./disk/index.js";

export function planTags(path: string, folder: HelpFiles, disk: Disk): Change[] {
  const bytes = tagsFile(folder);
  const [old, text] = [readOldText(path, disk), bytes.toString()];
  return old === text ? [] : [{ path, old, text, bytes, isIndex: true }];
}
