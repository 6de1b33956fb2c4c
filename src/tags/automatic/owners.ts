/**
 * Which names are the plugin's. The editor's names, the plugin managers', and whatever stands under a changelog get no tag.
 * Any other command that the prose names is the plugin's.
 */

import { isUsableName } from "../../layouts/names.js";
import { isEditorTag } from "../../vim/editor-tags.js";
import type { Found, Name } from "./names.js";
import type { Section } from "./passages.js";
import type { Plugin } from "./plugin.js";

/** The commands of plugin managers, of the tools that install parsers and servers, and of pickers. */
const ofManagers =
  /^:(?:Plug(?:in)?(?:Install|Update|Upgrade|Clean|Status|List)?$|Packer|Lazy$|(?:Neo)?Bundle|Vundle|Rocks$|Dein|Paq|Jetpack|Deps|Helptags$|Vimball|UseVimball|UpdateRemotePlugins|TS(?:Install|Update|Uninstall)|Mason|Lsp(?:Info|Install|Log|Restart|Start|Stop)$|Coc(?:Install|Command|Config|List)$|FzfLua$|Telescope$)/;

const changelog =
  /change ?log|breaking changes?|\bmigrat(?:ion|\w+ from)|\bupgrad\w+ (?:from|to|guide|notes)\b|deprecat|what.s new|(?:version|release) (?:history|notes)|^\W*(?:news|updates|upgrading)\W*$|^\W*20\d\d[-./]\d/i;
/** Only the nearest heading counts, since authors leave these open by mistake, with the rest of the manual below them. */
const plans = /^\W*(?:to-?dos?|roadmap)\W*$/i;

export function isHistory({ titles }: Section): boolean {
  return plans.test(titles[0] ?? "") || titles.some((title) => changelog.test(title));
}

export function isInstallation({ titles }: Section): boolean {
  return titles.slice(0, 2).some((title) => /^(?!.*(?:config|setup|usage)).*install/i.test(title));
}

/** Whether a name has the plugin's name in it. In a path such as `g:airline#demo#on`, the first part is the owner. */
export function hasPluginName({ kind, name }: Name, plugin: Plugin): boolean {
  if (kind === "key") return false;
  if (kind === "option") return /[._]/.test(name) && plugin.name.starts(name);
  if (kind === "function") {
    // Beside the module `demo`, `demo_bridge` is another plugin's.
    const rest =
      plugin.mainModule && name.startsWith(plugin.mainModule) ? name.slice(plugin.mainModule.length) : "";
    return plugin.name.starts(name) && /[.#]|^[A-Z]/.test(name) && !/^[-_][\w-]+\./.test(rest);
  }
  if (/[.#]/.test(name) || kind === "highlight") return plugin.name.starts(name);
  const whole = kind === "command" ? name.replace(/-.*/, "") : name;
  return plugin.name.isIn(whole) || plugin.name.startsVariable(name);
}

/** Why a name gets no tag at this place, if it does not. */
export function refusalOf(found: Found, plugin: Plugin): string | undefined {
  const { kind, name, section, isListed, code, rank } = found;
  if (isHistory(section)) return "it stands under a heading about changes or plans";
  if (plugin.defined.has(name) || /^(?:\W*|hl-)My[A-Z]|^\w:my_|\b(?:foo|bar|my_\w+)\(\)$/.test(name))
    return "it is the reader's own, as an example shows";
  if (!isUsableName(name)) return "a tag cannot spell it";
  if (kind === "option" || kind === "key") return undefined;
  if (kind === "function" && rank === "use" && !code?.isMapped && name.split(/[.#]/).length > 2)
    return "an example only calls it on its way, in an inner module";
  const whole = kind === "command" ? name.replace(/-.*/, "") : name;
  if (hasPluginName(found, plugin)) return undefined;
  // A list of calls may have one that the editor has too, such as `open()`.
  if (isEditorTag(whole) && !(isListed && /^\w+\(\)$/.test(name))) return "it is the editor's own";
  if (ofManagers.test(whole)) return "it is a plugin manager's";
  // `:Picker demo` is another plugin's command.
  if (plugin.name.starts(found.lead?.split(" ")[1] ?? "") || (!isListed && plugin.others.starts(name)))
    return "it is another plugin's";
  if (isListed || (kind === "command" && (!code || rank === "code") && !isInstallation(section)))
    return undefined;
  return "it lacks the plugin's name, and stands in no list of such names";
}
