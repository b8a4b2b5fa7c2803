import { type Outcome, type Reading, readingsOf } from "../../core/formats/outcome.ts";
import type { Verdicts } from "../../core/formats/results.ts";
import { canonicalText } from "../../core/json/canonical.ts";
import { hasSeveralMembers } from "../../core/json/spans.ts";
import type { JsonText } from "../../core/json/value.ts";
import type { Judgement } from "../../judge/index.ts";
import { hasOrder } from "./keys.ts";

/**
 * Why a non-deterministic library's order on this query cannot be relied on, if it cannot. As far as possible
 * this follows from the query and not from the luck of one run, so that every run gives the same output.
 */
export function whyUnordered(
  outcome: Outcome,
  varied: boolean,
  document: JsonText,
  judgement: Judgement,
): Verdicts["unordered"] {
  if (!readingsOf(outcome).some(hasOrder)) return undefined;
  // The judge knows how the order comes about only where the library reads the query as the RFC does.
  const asTheRfc =
    judgement.answer.valid && judgement.verdicts(outcome, { ignoreOrder: true }).rfc === "pass";
  if (asTheRfc ? judgement.memberOrderMatters : hasSeveralMembers(document)) return "members";
  return varied ? "observed" : undefined;
}

/** The same outcome with its nodes in one fixed order. */
export function withSortedNodes(outcome: Outcome): Outcome {
  if (outcome.kind === "ambiguous") return { ...outcome, readings: outcome.readings.map(sortedReading) };
  return outcome.kind === "values" ? sortedReading(outcome) : outcome;
}

function sortedReading(reading: Reading): Reading {
  if (reading.kind !== "values") return reading;
  const nodes = reading.values
    .map((value, index) => ({ value, path: reading.paths?.[index] }))
    .map((node) => ({ ...node, key: `${canonicalText(node.value)}\0${node.path}\0${node.value}` }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
  const values = nodes.map(({ value }) => value);
  if (reading.paths?.length !== values.length) return { kind: "values", values };
  return { kind: "values", values, paths: nodes.map(({ path }) => path!) };
}
