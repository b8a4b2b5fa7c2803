import {
  type Change,
  type Effect,
  EFFECTS,
  type Gap,
  type QueryChange,
} from "../../runner/core/formats/history.ts";
import type { Outcome } from "../../runner/core/formats/outcome.ts";
import { receivedText } from "./form.ts";

/** What a release did to some queries, in a reader's words. */
export const EFFECT_LABELS: Record<Effect, string> = {
  broke: "broke",
  changed: "changed",
  reshaped: "returns in another form",
  rejects: "now rejects, outside the RFC",
  accepts: "now accepts, outside the RFC",
  fixed: "fixed",
};

export const GAP_LABELS: Record<Gap["state"], string> = {
  "not-built": "could not be built",
  "not-callable": "could not be called",
  incomplete: "did not finish",
};

/** A change's queries by their effect, worst first. */
export function byEffect({ queries }: Change): { effect: Effect; queries: QueryChange[] }[] {
  const groups = EFFECTS.map((effect) => ({
    effect,
    queries: queries.filter((query) => query.effect === effect),
  }));
  return groups.filter((group) => group.queries.length > 0);
}

/** Says that a change lies across releases that did not run. */
export function gapText({ gap }: Change): string | undefined {
  if (!gap?.length) return undefined;
  return `${spanText(gap)} did not run, so the change may have come ${gap.length > 1 ? "in one of them" : "there"}`;
}

/** Neighbouring releases, by the first and the last. */
export function spanText(versions: readonly string[]): string {
  return versions.length > 1 ? `${versions[0]} to ${versions.at(-1)}` : versions[0]!;
}

/** What a program receives from a release, on one safe line. */
export function releaseAnswerText(
  outcome: Outcome,
  orderVaries: boolean,
  limit: number,
  selector: string,
): string {
  return receivedText(outcome, limit, selector) + (orderVaries ? " (in an order that varies)" : "");
}
