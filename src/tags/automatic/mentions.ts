/** Makes a link of each code span that is an automatic tag, where that leaves its sentence or its row as it was. */

import type { Nodes, PhrasingContent } from "mdast";
import type { Passage } from "./passages.js";

/** Neovim sees no link that touches the text before it, and a link that runs on into a word would hide where it ends. */
function standsApart(before: PhrasingContent | undefined, after: PhrasingContent | undefined): boolean {
  const isOpen =
    !before || before.type === "break" || (before.type === "text" && /[\s([]/.test(before.value.slice(-1)));
  return (
    isOpen && (!after || after.type === "break" || (after.type === "text" && !/^[\w/]/.test(after.value)))
  );
}

/** `holders` has the node that carries each tag. */
export function linkMentions(passages: readonly Passage[], holders: ReadonlyMap<string, Nodes>): void {
  for (const { node: parent, form, holder, section, text, context } of passages) {
    // Another bar on the line could pair up with a link's.
    if (form === "heading" || text.includes("|")) continue;
    const children = parent.children as PhrasingContent[];
    children.forEach((node, index) => {
      const target = node.type === "inlineCode" ? holders.get(node.value) : undefined;
      if (node.type !== "inlineCode" || !target || target === holder || target === section) return;
      const link = children[index + 2];
      // The words of a link that the author made get their tag from that link.
      if (link?.type === "helpLink" && link.data?.words?.includes(node)) return;
      if (!standsApart(children[index - 1], children[index + 1])) return;
      if (context.page.rules.allow("mention-links", node, `made a link of ${node.value}, since it is a tag`))
        children[index] = { type: "helpLink", tag: node.value, position: node.position };
    });
  }
}
