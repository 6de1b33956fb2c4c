export { type CompileOptions, compile, type Input } from "./compile.js";
export { remarkVimdoc } from "./plugin.js";
export type { Options } from "./public-options.js";
