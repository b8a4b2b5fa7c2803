import type { Outcome } from "../../runner/core/formats/outcome.ts";
import type { Form } from "../analysis/forms.ts";
import { shortMessage } from "./message.ts";
import { outcomeText } from "./outcome.ts";
import { shortNodeList } from "./shorten.ts";

/** Each form in a reader's words. */
export const FORM_LABELS: Record<Form, string> = {
  list: "a list",
  "empty-list": "an empty list",
  value: "a bare value",
  null: "null",
  undefined: "undefined",
  false: "false",
  exception: "an error",
  error: "an error",
  signal: "its own signal",
};

/** As `outcomeText`, but as a program receives it: a bare value has no list round it. */
export function receivedText(outcome: Outcome, limit: number, selector = ""): string {
  if (outcome.kind === "values" && outcome.returned === "value" && outcome.values.length === 1)
    return `${shortNodeList(outcome.values, limit).slice(1, -1)} (${FORM_LABELS.value})`;
  if (outcome.kind !== "not-found" || !outcome.returned) return outcomeText(outcome, limit, selector);
  const message = outcome.message ? `: ${shortMessage(outcome.message, limit, selector)}` : "";
  return `not found, as ${FORM_LABELS[outcome.returned]}${message}`;
}
