/** The `: description` block of a definition list, as a container like a list item. */

import type { Construct, State } from "micromark-util-types";
import { matchAt } from "./construct.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    description: "description";
    descriptionMarker: "descriptionMarker";
  }
  interface ContainerState {
    /** The most indent that belongs to the container, and how much its later lines turned out to have. */
    descriptionIndent?: { most: number; used?: number };
  }
}

/** Some keyboards type a no-break space after a colon. */
const marker = /:(?:(?: {1,5}|\t)(?=\S)|(?=\u00a0))/y;
/** pandoc's other marker. It must be indented under a term or a description at the margin, or have a wide gap after it. */
const tilde =
  /(?:(?<=^(?:[^\s\-*+>\d][^\n]{0,200}| {1,2}~ [^\n]{0,200})\n\n? {1,2})~ {1,5}|(?<=^)~(?: {3}|\t))(?=[^\s\d])/my;
const leadingBlanks = /[ \t]*(\n|$)?/y;

function isBlankCode(code: number | null): boolean {
  return code === 32 || code === -2 || code === -1;
}

export function descriptionConstruct(source: string): Construct {
  const continuation: Construct = {
    tokenize(effects, ok, nok) {
      const indent = this.containerState?.descriptionIndent ?? { most: 4 };
      let taken = 0;
      const inside: State = (code) => {
        if (isBlankCode(code) && taken < (indent.used ?? indent.most)) {
          effects.consume(code);
          taken++;
          return inside;
        }
        effects.exit("listItemIndent");
        if (taken < 2) return nok(code);
        indent.used ??= taken;
        return ok(code);
      };
      return (code) => {
        if (matchAt(leadingBlanks, source, this.now().offset)?.[1] !== undefined) return ok(code);
        if (!isBlankCode(code)) return nok(code);
        effects.enter("listItemIndent");
        return inside(code);
      };
    },
  };

  return {
    name: "description",
    continuation,
    exit: (effects) => void effects.exit("description"),
    tokenize(effects, ok, nok) {
      const inside: State = (code) => {
        if (isBlankCode(code)) {
          effects.consume(code);
          return inside;
        }
        effects.exit("descriptionMarker");
        return ok(code);
      };
      return (code) => {
        const match = matchAt(code === 126 ? tilde : marker, source, this.now().offset);
        if (!match || !this.containerState) return nok(code);
        this.containerState.descriptionIndent = { most: Math.max(4, match[0].length) };
        effects.enter("description", { _container: true });
        effects.enter("descriptionMarker");
        effects.consume(code);
        return inside;
      };
    },
  };
}
