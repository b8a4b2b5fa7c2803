import { isError, type Outcome, readingsOf } from "../../core/formats/outcome.ts";
import { canonicalText } from "../../core/json/canonical.ts";
import type { JsonText } from "../../core/json/value.ts";

/** How a target's outcome stands to the source's, from best to worst. Two failures are never agreement. */
export const AGREEMENTS = ["same", "both-fail", "order", "source-fails", "differ"] as const;
export type Agreement = (typeof AGREEMENTS)[number];

export function agreementOf(source: Outcome, target: Outcome): Agreement {
  const [expected, given] = [nodeListsOf(source), nodeListsOf(target)];
  if (expected.length === 0) return given.length === 0 ? "both-fail" : "source-fails";
  const share = (keyOf: (values: JsonText[]) => string) => {
    const keys = expected.map(keyOf);
    return given.some((values) => keys.includes(keyOf(values)));
  };
  if (share((values) => values.join()) || share((values) => values.map(comparable).join())) return "same";
  return share((values) => values.map(comparable).sort().join()) ? "order" : "differ";
}

export function worst(agreements: Agreement[]): Agreement {
  return AGREEMENTS[Math.max(...agreements.map((agreement) => AGREEMENTS.indexOf(agreement)))]!;
}

/** Whether an outcome has nodes however it is read. */
export function selectsSomething(outcome: Outcome): boolean {
  const lists = nodeListsOf(outcome);
  return lists.length > 0 && lists.every(({ length }) => length > 0);
}

function nodeListsOf(outcome: Outcome): JsonText[][] {
  return readingsOf(outcome).flatMap((reading) =>
    isError(reading) ? [] : [reading.kind === "values" ? reading.values : []],
  );
}

// Whether a long integer is rounded depends on the JSON parser, and no selector changes that.
function comparable(text: JsonText): JsonText {
  return canonicalText(/\d{16}/.test(text) ? JSON.stringify(JSON.parse(text)) : text);
}
