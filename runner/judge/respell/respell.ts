import { syntaxOf } from "../syntax-of.ts";
import { EDITS } from "./edits.ts";
import { RULE_IDS, type RuleId } from "./rules.ts";

/** A valid selector after these rules, each applied wherever it can be. Any other selector comes back as it is. */
export function respell(selector: string, rules: readonly RuleId[]): string {
  return RULE_IDS.filter((rule) => rules.includes(rule)).reduce(applyRule, selector);
}

/** The rules that change a valid selector. */
export function rulesFor(selector: string): RuleId[] {
  const nodes = syntaxOf(selector);
  return RULE_IDS.filter((rule) =>
    nodes.some((node) =>
      EDITS[rule](node, selector).some(({ start, end, text }) => text !== selector.slice(start, end)),
    ),
  );
}

function applyRule(selector: string, rule: RuleId): string {
  return syntaxOf(selector)
    .flatMap((node) => EDITS[rule](node, selector))
    .sort((a, b) => b.start - a.start || b.end - a.end)
    .reduce((edited, { start, end, text }) => edited.slice(0, start) + text + edited.slice(end), selector);
}
