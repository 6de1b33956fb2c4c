// One string loads much faster than a list. scripts/editor-tags.js writes it.
import names from "./editor-tags.json" with { type: "json" };

/** Whether Vim or Neovim has this tag in its own help. The names are sorted, with a blank between them. */
export function isListedByEditor(tag: string): boolean {
  let [low, high] = [0, names.length];
  while (low < high) {
    const start = names.lastIndexOf(" ", ((low + high) >> 1) - 1) + 1;
    const end = (names.indexOf(" ", start) + 1 || names.length + 1) - 1;
    const name = names.slice(start, end);
    if (name === tag) return true;
    if (name < tag) low = end + 1;
    else high = start;
  }
  return false;
}

/** Whether a tag is the editor's, or is in one of the editor's own name spaces. */
export function isEditorTag(tag: string): boolean {
  return /^(vim[.:]|nvim_|v:)/.test(tag) || isListedByEditor(tag);
}
