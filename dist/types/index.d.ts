export { type CompileOptions, compile, type Input } from "./library/compile.js";
export { remarkVimdoc as default, remarkVimdoc } from "./library/plugin.js";
export type { Options } from "./options/public.js";
export type { Anchor, Entry, HelpLink, HelpText, Label, Labelled, Term, Verbatim, VimTag, } from "./tree/nodes.js";
