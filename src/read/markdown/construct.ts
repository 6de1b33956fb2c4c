/** Helpers for micromark constructs that decide by looking ahead in the source text. */

import type { Construct, State, TokenizeContext, TokenType } from "micromark-util-types";

export function matchAt(pattern: RegExp, source: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(source);
}

/** A construct that is only tried where `allows` says so. */
export function guarded(construct: Construct, allows: (offset: number) => boolean): Construct {
  return {
    ...construct,
    name: `guarded-${construct.name}`,
    tokenize(effects, ok, nok) {
      return (code) =>
        allows(this.now().offset) ? construct.tokenize.call(this, effects, ok, nok)(code) : nok(code);
    },
  };
}

/** A construct that takes what a sticky pattern matches, within one line, as one token. */
export function literal(type: TokenType, pattern: RegExp, source: string): Construct {
  return {
    tokenize(effects, ok, nok) {
      let end = 0;
      const inside: State = (code) => {
        if (this.now().offset >= end && code !== -1) {
          effects.exit(type);
          return ok(code);
        }
        // The match can run past the end of a table cell.
        if (code === null) return nok(code);
        effects.consume(code);
        return inside;
      };
      return (code) => {
        const { offset } = this.now();
        const match = matchAt(pattern, source, offset);
        if (!match) return nok(code);
        end = offset + match[0].length;
        effects.enter(type);
        return inside(code);
      };
    },
  };
}

/** A construct that matches nothing, and only shows `look` the tokenizer wherever it is tried. */
export function watcher(look: (context: TokenizeContext) => void): Construct {
  return {
    tokenize(_effects, _ok, nok) {
      look(this);
      return nok;
    },
  };
}
