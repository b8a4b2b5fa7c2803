import type { RfcVerdict } from "../../runner/core/formats/rfc.ts";

/** What going from one implementation to another does to a query, worst first. */
export const HARMS = ["values", "order", "now-fails", "now-accepted", "fails-differently"] as const;
export type Harm = (typeof HARMS)[number];

export const HARM_LABELS: Record<Harm, string> = {
  values: "Silently different values",
  order: "Order only",
  "now-fails": "Now fails",
  "now-accepted": "Now accepted",
  "fails-differently": "Fails in another way",
};

/** Which of two differing answers the RFC supports. `unknown` is for a query that it does not decide. */
export type Support = "a" | "b" | "both" | "neither" | "unknown";

/** All that comparing needs of a cell. It holds no values, so the browser can compare too. */
export interface Side {
  /** The selections that the outcome may mean, numbered within the query. */
  selections: number[];
  /** How it fails, or may have failed: `error`, or the kind of fault. */
  failure?: string;
  /** Equal for equal sequences; `varies` if it changes between runs; absent where order says nothing. */
  order?: number | "varies";
  rfc: RfcVerdict;
}

/** How two sides differ, if they do. An ambiguous outcome differs only when none of its readings matches. */
export function harmOf(a: Side, b: Side): Harm | undefined {
  if (a.selections.some((selection) => b.selections.includes(selection))) {
    return a.order !== undefined && b.order !== undefined && a.order !== b.order ? "order" : undefined;
  }
  if (a.failure !== undefined && a.failure === b.failure) return undefined;
  if (a.selections.length > 0) return b.selections.length > 0 ? "values" : "now-fails";
  return b.selections.length > 0 ? "now-accepted" : "fails-differently";
}

/** Which side the RFC supports. */
export function supportOf(a: Side, b: Side): Support {
  if ([a.rfc, b.rfc].some((verdict) => verdict === "unspecified" || verdict === "unjudged")) return "unknown";
  if (a.rfc === "pass") return b.rfc === "pass" ? "both" : "a";
  return b.rfc === "pass" ? "b" : "neither";
}
