export { type CompileOptions, compile, type Input } from "./library/compile.js";
export { remarkVimdoc as default, remarkVimdoc } from "./library/plugin.js";
export type { Options } from "./options/public.js";
