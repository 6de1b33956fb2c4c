// One string loads much faster than a list. scripts/editor-tags.js writes it.
import names from "./editor-tags.json" with { type: "json" };

const padded = ` ${names} `;

/** Whether Vim or Neovim has this tag in its own help. Only for the shapes that an automatic tag can have. */
export function isEditorTag(tag: string): boolean {
  return /^(vim[.:]|nvim_|v:)/.test(tag) || padded.includes(` ${tag} `);
}
