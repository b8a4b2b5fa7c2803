import type { Respelling } from "../../core/formats/results.ts";
import { CAUSES } from "./catalogue/catalogue.ts";
import { type Proof, proveCauses } from "./pairs.ts";
import { tryRespellings } from "./respellings.ts";
import type { RespellableQuery } from "./subject.ts";
import type { Summary } from "./summary.ts";
import { suspectsIn } from "./suspects.ts";
import type { Send } from "./trials.ts";
import type { CauseUsage } from "./usage.ts";

/** What further questions showed of one library's failures. */
export interface Findings {
  /** For each of the summary's failures, an equivalent spelling that passes, if one was found. */
  respellings: (Respelling | undefined)[];
  /** By the cause's id. */
  proofs: Map<string, Proof>;
}

/** Retries a library's failing queries in other spellings, and then runs the pairs of the causes that are possible. */
export async function findCauses(summary: Summary, send: Send, usage: CauseUsage): Promise<Findings> {
  const { failures, refuted, deterministic } = summary;
  const trials = await tryRespellings(summary, send);
  const cures = trials.bestCures();
  const answers = failures.map(({ subject: { index, query }, verdict }) => ({
    query,
    verdict,
    respelled: cures.get(index)?.selector,
  }));
  const suspects = suspectsIn(answers, usage).filter((id) => !refuted.includes(id));
  const proofs = await proveCauses(suspects, { send, deterministic }, usage);
  const shownRules = ({ query }: RespellableQuery) =>
    usage.of(query).flatMap((id) => (proofs.has(id) && CAUSES.get(id)!.rule) || []);
  const best = trials.bestCures(shownRules);
  return { respellings: failures.map(({ subject }) => best.get(subject.index)), proofs };
}
