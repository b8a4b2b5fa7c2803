import { type Outcome, readingsOf } from "../../core/formats/outcome.ts";
import type { Answer } from "../../core/formats/results.ts";
import type { RfcAnswer } from "../../core/formats/rfc.ts";
import type { JsonText } from "../../core/json/value.ts";
import { isInexactComparison } from "../../judge/evaluate/unspecified.ts";
import { sameMultiset, ValueIds } from "../../judge/value-ids.ts";

const BEYOND_DOUBLES = /\d{16}|\de\+?(?:1[6-9]|[2-9]\d|\d{3})/i;

/**
 * Whether an outcome may differ from the consensus only because one side's JSON parser rounded a number in the
 * document. The adapter chose that parser, so it says nothing about the library.
 */
export function differsByRounding(
  outcome: Outcome,
  consensus: Answer | null,
  document: JsonText,
  rfc: RfcAnswer,
): boolean {
  if (consensus?.kind !== "values") return false;
  const lists = readingsOf(outcome).flatMap((reading) =>
    reading.kind === "values" ? [reading.values] : reading.kind === "not-found" ? [[]] : [],
  );
  if (rfc.valid && isInexactComparison(rfc.unspecified))
    return lists.length > 0 && BEYOND_DOUBLES.test(document);
  const doubles = new ValueIds(true);
  const idsOf = (values: JsonText[]) => values.map((value) => doubles.of(value));
  return lists.some(
    (values) =>
      values.length === consensus.values.length &&
      values.some((value) => BEYOND_DOUBLES.test(value)) &&
      sameMultiset(idsOf(values), idsOf(consensus.values)),
  );
}
