import { batched } from "../../core/batch.ts";
import { NOT_RECORDED, type Outcome } from "../../core/formats/outcome.ts";
import type { Query } from "../../corpus/query.ts";
import type { ReadyAdapter } from "../adapter.ts";
import { mayBeChance } from "../reuse/answer-file.ts";
import { type Inputs, type ReuseSettings, runStage } from "../reuse/stages.ts";
import type { Scheduler } from "./scheduler.ts";

/** Sends more queries to one library, and gives an outcome for each. Their order is not checked by repeats. */
export type Send = (queries: readonly Query[]) => Promise<Outcome[]>;

/** Further questions to a library that has answered a run's queries. */
export class FollowUp {
  /** Each call waits for a core, so the calls that are made together become one. */
  private readonly send: Send = batched((queries) => this.ask(queries));
  private isSteady = true;

  /** `key` changes whenever the library's answers could. Without one, nothing is known of that. */
  constructor(
    private readonly adapter: ReadyAdapter,
    private readonly library: Pick<Scheduler, "run">,
    private readonly key: string | undefined,
    private readonly settings: ReuseSettings,
  ) {}

  /** What some work finds out from the library. If neither the library nor `inputs` has changed, it is not done again. */
  stage<Result>(inputs: Inputs, work: (send: Send) => Promise<Result>): Promise<Result> {
    if (this.key === undefined) return work(this.send);
    return runStage(
      { inputs: [...inputs, this.key], work: () => work(this.send), isLasting: () => this.isSteady },
      this.settings,
    );
  }

  private async ask(queries: readonly Query[]): Promise<Outcome[]> {
    const { answers, gaveUp } = await this.library.run(this.adapter, queries, { isFollowUp: true });
    // A gap in the record is warned of in each run that meets it.
    if (gaveUp || answers.some((one) => mayBeChance(one) || one === NOT_RECORDED)) this.isSteady = false;
    return answers;
  }
}
