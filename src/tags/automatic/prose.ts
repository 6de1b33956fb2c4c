/** Finds the names in headings, entries and sentences. */

import { placeOf } from "../../support/messages.js";
import { textOf } from "../../tree/query.js";
import { collect } from "../../tree/walk.js";
import type { Found, Name } from "./names.js";
import { type Group, isCompound, type Passage } from "./passages.js";
import type { Plugin } from "./plugin.js";
import { type Known, readGroup, withModule } from "./siblings.js";
import { spelledAtStart, spelledIn } from "./spellings.js";
import type { Usage } from "./subcommands.js";
import { kindsIn } from "./words.js";

export function foundIn({ holder, section, node }: Passage, name: Name, rank: Found["rank"]): Found {
  return { kind: name.kind, name: name.name, rank, holder, section, place: placeOf(node) };
}

/** A heading that is a question or a sentence only mentions the names in it. */
export function namesIt({ form, node }: Passage): boolean {
  const words = node.children.filter(({ type }) => type !== "inlineCode");
  return form === "heading" && !/\?|(?:\s+\S+){4}/.test(textOf(words).trim());
}

export function rankOfLead(passage: Passage): Found["rank"] {
  if (passage.form === "heading") return passage.node.type === "label" ? "entry" : "heading";
  return passage.form === "paragraph" ? "paragraph" : "entry";
}

/** Code that has the plugin's name, and no other mark of its kind, takes that from its sentence or its heading. */
function namedAfterPlugin(word: string, text: string, { section }: Passage, plugin: Plugin): Name[] {
  if (!/^[A-Za-z\d]+$/.test(word) || !isCompound(word) || !plugin.name.starts(word)) return [];
  const at = text.indexOf(word);
  const [before, after] = [text.slice(0, at).slice(-60), text.slice(at + word.length).slice(0, 20)];
  // "The `Demo` commands" are those that start so.
  if (after.startsWith(" commands") && !/(?:,|and) $/.test(before)) return [];
  const [kind] = [after, before, section.titles[0] ?? ""].flatMap(kindsIn);
  if (kind === "highlight") return [{ kind, name: `hl-${word}` }];
  if (!/^[A-Z]/.test(word) || (kind !== "command" && kind !== "event")) return [];
  return [{ kind, name: kind === "command" ? `:${word}` : word }];
}

/** Every name that a passage spells out. */
export function mentionsIn(passage: Passage, plugin: Plugin): Found[] {
  const rank = namesIt(passage) ? rankOfLead(passage) : "mention";
  const text = textOf(passage.node);
  return collect(passage.node, "inlineCode", "text", "code").flatMap((node) => {
    const { type, value } = node;
    if (type === "text" && !/:[\w[]|\w\(|<[Pp]|vim\./.test(value)) return [];
    // In plain prose, "User Demo" is only two words, and ":D" is a face.
    const isProse = ({ kind, name }: Name): boolean =>
      kind === "highlight" || kind === "event" || name.length < 4;
    const spelled = spelledIn(value, plugin.modules).filter((name) => type !== "text" || !isProse(name));
    const names =
      spelled.length === 0 && type === "inlineCode"
        ? namedAfterPlugin(value, text, passage, plugin)
        : spelled;
    return names.map((name) => ({ ...foundIn(passage, name, rank), place: placeOf(node) }));
  });
}

/** Plain words under the header "Command" are the subcommands of the command that the text above them names. */
function bareSubcommands(group: Group, command: string | undefined): Usage[] {
  const { members, header, leadIn = "", section, node, isLaterColumn } = group;
  const isAnnounced = [header ?? "", leadIn, section.titles[0] ?? ""].flatMap(kindsIn)[0] === "command";
  if (!command || !node || isLaterColumn || group.parent || !isAnnounced) return [];
  const initial = /sub-?command/i.test(`${header} ${leadIn}`) ? "\\w" : "[a-z]";
  const word = new RegExp(`^${initial}[\\w-]*(?:$| [<[{])`);
  const named = members.filter(({ leads: [lead] }) => lead?.isCode && word.test(lead.text));
  if (2 * named.length < members.length) return [];
  return named.map((member) => ({
    ...foundIn(member, { kind: "command", name: command }, "listed"),
    lead: `${command} ${member.leads[0]?.text}`,
    list: node,
    isListed: true,
  }));
}

/** The names that some siblings start with. `commandAbove` is the last command that their section names before them. */
export function leadsIn(group: Group, known: Known, commandAbove: string | undefined): Usage[] {
  const subcommands = bareSubcommands(group, commandAbove);
  if (subcommands.length > 1) return subcommands;
  const listing = readGroup(group, known);
  if (!listing && group.isLaterColumn) return [];
  return group.members.flatMap((member, index) => {
    const names =
      listing?.names[index] ??
      member.leads.flatMap(({ text }) => spelledAtStart(text, known.plugin.modules) ?? []);
    const rank = rankOfLead(member);
    if (member.form === "heading" && member.rest !== "" && !namesIt(member) && !listing) return [];
    return names.map((name, at) => ({
      ...foundIn(
        member,
        withModule(name, [], known),
        rank === "entry" && listing?.isAnnounced ? "listed" : rank,
      ),
      lead: member.leads[at]?.text ?? "",
      list: group.node,
      isListed: listing !== undefined,
    }));
  });
}
