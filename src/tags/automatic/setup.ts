/** Nearly every example calls `setup()`. What explains it is the block or the section of options. */

import { placeOf } from "../../support/messages.js";
import { textOf } from "../../tree/query.js";
import { isMention, type Occurrence } from "./names.js";
import type { Example, Outline, Passage } from "./passages.js";
import { isInstallation } from "./topics.js";

const sectionOfOptions =
  /^\W*(?:(?:basic|default|full|plugin|setup) )?(?:config\w*|setup|options|settings|customi[sz]\w+)\W*$/i;

const sectionOfUse = /^\W*(?:basic )?(?:setup|usage|quick ?start|getting started)\W*$/i;

const isAmongOptions = ({ context }: Passage | Example): boolean =>
  sectionOfOptions.test(context.heading) && !isInstallation(context);

/** Whether a reader who lands there sees the function. */
function showsSetup(source: Passage | Example): boolean {
  if ("form" in source)
    return source.form === "paragraph" && /\bsetup ?(\(|function|method|call)/.test(source.text);
  return /\bsetup\b/i.test(`${source.context.leadIn} ${source.node.value.slice(0, 400)}`);
}

/**
 * The places for the main module's `setup()`, given all those where it is `found`, and the options with those of the
 * fullest block first. A heading or an entry of its own keeps its standing, and so still wins.
 */
export function placesOfSetup(
  found: readonly Occurrence[],
  [option]: readonly Occurrence[],
  outlines: readonly Outline[],
): Occurrence[] {
  const [first] = found;
  if (!first) return [];
  const sources = outlines
    .flatMap(({ passages, examples }) => [...passages, ...examples])
    .filter(({ node }) => node.position);
  const block =
    option?.standing === "example" ? undefined : sources.find(({ node }) => node === option?.code?.node);
  const lineOf = ({ node }: Passage | Example): number => placeOf(node).line;
  // What follows the block of options are recipes.
  const leading = sources
    .filter(
      (source) =>
        isAmongOptions(source) &&
        (!block ||
          isInstallation(block.context) ||
          (source.section === block.section && lineOf(source) < lineOf(block))),
    )
    .sort((a, b) => lineOf(a) - lineOf(b));
  const best = [...leading.filter((source) => "form" in source), ...(block ? [block] : []), ...leading].find(
    showsSetup,
  );
  const isExplainedElsewhere = best !== undefined || block !== undefined || sources.some(isAmongOptions);
  const others = found.map((each): Occurrence => {
    if (!each.code && !isMention(each) && each.standing !== "opening") return each;
    const isExpected = each.section && sectionOfUse.test(textOf(each.section));
    const refusal =
      isExplainedElsewhere && !isExpected ? "this is not where its options are explained" : each.refusal;
    return {
      ...each,
      standing: each.code ? "example" : "remark",
      size: Number(isExpected === true),
      refusal,
    };
  });
  if (!best) return others;
  const { holder, section, node, context } = best;
  const place = { holder, section, page: context.page, place: placeOf(node) };
  return [...others, { ...first, ...place, standing: "options", code: undefined, refusal: undefined }];
}
