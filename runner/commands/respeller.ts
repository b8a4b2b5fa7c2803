import { outcomeText } from "../../reports/text/outcome.ts";
import { StartError } from "../adapters/execute/adapter-process.ts";
import type { Execution, FollowUp } from "../adapters/execute/execute.ts";
import { queryKey } from "../adapters/reuse/key.ts";
import { digestOfFixed } from "../core/digest.ts";
import type { Respelling } from "../core/formats/results.ts";
import type { Query } from "../corpus/query.ts";
import { findCauses, type Findings } from "../results/causes/find-causes.ts";
import { type RespellableQuery, subjectsOf } from "../results/causes/subject.ts";
import { summaryOf } from "../results/causes/summary.ts";
import { causeUsage } from "../results/causes/usage.ts";

const MAX_ANSWER = 400;

/** Retries each library's failing queries in equivalent spellings, and adds the causes that it can show to the library. */
export class Respeller {
  /** By implementation, then by the query's index. */
  readonly found = new Map<string, Map<number, Respelling>>();
  private subjects: RespellableQuery[] | undefined;

  constructor(private readonly queries: readonly Query[]) {}

  async retry(execution: Execution, library: FollowUp): Promise<void> {
    const { outcomes, deterministic } = execution;
    try {
      const { respellings, proofs } = await library.stage(
        ["causes", digestOfFixed(this.queries), digestOfFixed(outcomes), deterministic],
        () => this.search(execution, library),
      );
      this.found.set(execution.implementation.id, respellings);
      if (proofs.size === 0) return;
      execution.implementation.causes = [...proofs].map(([id, { document, withIt, without, outcome }]) => ({
        id,
        document,
        fails: withIt,
        answer: outcomeText(outcome, MAX_ANSWER, withIt),
        passes: without,
      }));
    } catch (error) {
      // It would not start again. Its answers stand, without causes.
      if (!(error instanceof StartError)) throw error;
    }
  }

  // Some query has changed, or the library has. The search is made again only if the summary has changed too.
  private async search(
    execution: Execution,
    library: FollowUp,
  ): Promise<{ respellings: Map<number, Respelling>; proofs: Findings["proofs"] }> {
    const summary = summaryOf((this.subjects ??= subjectsOf(this.queries)), execution, causeUsage);
    const failures = summary.failures.map(({ subject, verdict }) => [queryKey(subject.query), verdict]);
    const found = await library.stage(["search for causes", { ...summary, failures }], (send) =>
      findCauses(summary, send, causeUsage),
    );
    const respellings = new Map<number, Respelling>();
    for (const [at, one] of found.respellings.entries())
      if (one) respellings.set(summary.failures[at]!.subject.index, one);
    return { respellings, proofs: found.proofs };
  }
}
