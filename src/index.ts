export { type CompileOptions, compile, type Input } from "./library/compile.js";
export { remarkVimdoc } from "./library/plugin.js";
export type { Options } from "./options/public.js";
