import {
  isError,
  type Outcome,
  type Reading,
  readingsOf,
  type Returned,
} from "../../runner/core/formats/outcome.ts";
import { nodesOf } from "./groups.ts";
import { sameNodes } from "./node-lists.ts";

/** What a caller gets. `signal` is a signal for no match that the adapter does not describe. */
export type Form = Returned | "empty-list" | "signal" | "error";

/** Two outcomes that mean the same, and reach a program differently. */
export interface FormChange {
  /** How no match is signalled, a list against a bare value, or how a failure is signalled. */
  change: "no-match" | "shape" | "failure";
  from: Form;
  to: Form;
}

/** The pairs of readings, one from each outcome, that have the same nodes. */
export function matchingReadings(a: Outcome, b: Outcome): [Reading, Reading][] {
  return readingsOf(a).flatMap((first) =>
    readingsOf(b).flatMap((second): [Reading, Reading][] => {
      const [x, y] = [nodesOf(first), nodesOf(second)];
      return x && y && sameNodes(x, y) ? [[first, second]] : [];
    }),
  );
}

/** How the form changes between readings with the same nodes; `unknown` where an adapter does not say. */
export function formChangeOf(pairs: readonly [Reading, Reading][]): FormChange | "unknown" | undefined {
  const changes = pairs.map(([a, b]) => changeBetween(a, b));
  if (changes.includes(undefined)) return undefined;
  return changes.includes("unknown") ? "unknown" : changes[0];
}

/** The change where one library raises an error, and the other returns a value that may stand for one. */
export function failureChangeOf(a: Outcome, b: Outcome): FormChange | undefined {
  const [from, to] = [a, b].map((outcome) => {
    const reading = readingsOf(outcome).find((one) => !isError(one));
    const form = reading && (formOf(reading) ?? "signal");
    return form === undefined || form === "exception" ? "error" : form;
  }) as [Form, Form];
  return from === to ? undefined : { change: "failure", from, to };
}

/** A reading's form, if it is known. */
export function formOf(reading: Reading): Form | undefined {
  if (reading.kind === "not-found") return reading.returned ?? "signal";
  if (reading.kind !== "values") return "error";
  const { values, returned = "list" } = reading;
  return values.length === 0 && returned === "list" ? "empty-list" : reading.returned;
}

function changeBetween(a: Reading, b: Reading): FormChange | "unknown" | undefined {
  const [from, to] = [formOf(a), formOf(b)];
  if (!from || !to) return "unknown";
  if (a.kind === b.kind && [from, to].includes("signal")) return "unknown";
  return from === to ? undefined : { change: nodesOf(a)!.length === 0 ? "no-match" : "shape", from, to };
}
