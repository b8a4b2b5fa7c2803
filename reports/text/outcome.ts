import { type FaultOutcome, isFault, type Outcome } from "../../runner/core/formats/outcome.ts";
import type { RfcAnswer } from "../../runner/core/formats/rfc.ts";
import { shortMessage } from "./message.ts";
import { shortNodeList } from "./shorten.ts";

/** Each kind of outcome in a reader's words. */
export const KIND_LABELS: Record<Outcome["kind"], string> = {
  values: "values",
  "not-found": "not found",
  ambiguous: "ambiguous",
  "syntax-error": "syntax error",
  "runtime-error": "runtime error",
  error: "error",
  timeout: "timeout",
  crash: "crash",
  "bad-output": "bad output",
  "not-run": "not run",
};

const LIMIT_LABELS: Record<NonNullable<FaultOutcome["limit"]>, string> = {
  time: "timeout",
  "processor-time": "timeout (processor time)",
  memory: "crash (memory limit)",
  "reply-size": "bad output (size limit)",
};

/** An outcome's kind in a reader's words, with the limit that ended it. */
export function outcomeLabel(outcome: Outcome): string {
  return isFault(outcome) && outcome.limit ? LIMIT_LABELS[outcome.limit] : KIND_LABELS[outcome.kind];
}

/** An outcome on one safe line of about `limit` characters. */
export function outcomeText(outcome: Outcome, limit: number, selector = ""): string {
  if (outcome.kind === "values") return shortNodeList(outcome.values, limit);
  if (outcome.kind === "ambiguous") {
    const readings = outcome.readings.map((reading) =>
      reading.kind === "values" ? shortNodeList(reading.values, limit) : KIND_LABELS[reading.kind],
    );
    return `ambiguous: ${readings.join(" or ")}`;
  }
  const label = outcomeLabel(outcome);
  return outcome.message ? `${label}: ${shortMessage(outcome.message, limit, selector)}` : label;
}

/** The RFC's answer on one safe line of about `limit` characters. */
export function rfcText(rfc: RfcAnswer, limit: number, selector = ""): string {
  return answerText(rfc, limit, selector) + (rfc.contested ? " (contested)" : "");
}

function answerText(rfc: RfcAnswer, limit: number, selector: string): string {
  if (!rfc.valid) return `invalid (§${shortMessage(`${rfc.section}): ${rfc.reason}`, limit, selector)}`;
  if (rfc.unspecified) return "unspecified";
  return rfc.values ? shortNodeList(rfc.values, limit) : "not evaluated";
}
