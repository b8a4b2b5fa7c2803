import { KIND_LABELS, outcomeText } from "../../../reports/text/outcome.ts";
import type { Outcome } from "../../core/formats/outcome.ts";
import { areWrittenAlike, haveSameTexts } from "../../results/relation/same-texts.ts";

const ANSWER_WIDTH = 24;

/** The answers to one query while they arrive, a line for each. They have no verdicts yet: the final view has those. */
export class AnswersSoFar {
  private readonly groups: { outcome: Outcome; text: string; ids: string[] }[] = [];

  add(id: string, outcome: Outcome): void {
    const group = this.groups.find(
      (one) => haveSameTexts(one.outcome, outcome) || areWrittenAlike(one.outcome, outcome),
    );
    if (group) group.ids.unshift(id);
    else this.groups.push({ outcome, text: textOf(outcome), ids: [id] });
  }

  /** The library that answered last comes first in its line, since a long line is cut off. */
  lines(): string[] {
    return this.groups.map(({ text, ids }) => `${text} · ${ids.length}: ${ids.join(", ")}`);
  }
}

// Libraries that fail in one way each have their own message, so the line shows none.
function textOf(outcome: Outcome): string {
  const hasNodes = outcome.kind === "values" || outcome.kind === "ambiguous";
  return hasNodes ? outcomeText(outcome, ANSWER_WIDTH) : KIND_LABELS[outcome.kind];
}
