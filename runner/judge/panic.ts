import { isError, type Outcome } from "../core/formats/outcome.ts";

// The words that the protocol asks of an adapter that catches one.
const BREAKDOWN = /^(?:panic: |stack overflow$)/;

/** A panic or a stack overflow is a crash that the adapter happened to catch, and no rejection of the query. */
export function withPanicAsCrash(outcome: Outcome): Outcome {
  const { message = "" } = isError(outcome) ? outcome : {};
  return isCaughtBreakdown(message) ? { kind: "crash", message } : outcome;
}

/** Whether a message is an adapter's report of one. */
export function isCaughtBreakdown(message = ""): boolean {
  return BREAKDOWN.test(message);
}
