import { type Column, compareCells } from "./cells.ts";
import type { Query } from "../../corpus/query.ts";
import { type Implementation, type Results, RESULTS_FORMAT_VERSION } from "../../core/formats/results.ts";
import type { Skipped } from "../../core/formats/results.ts";
import { judge, type Judgement, prepareDocument } from "../../judge/index.ts";

/** One query's results so far. */
export interface Snapshot {
  /** The libraries that have yet to answer. They have no cell. */
  pending: string[];
  results: Results;
}

/** Compares a query's outcomes while they are still coming in. */
export class LiveQuery {
  private readonly columns = new Map<Implementation, Column>();
  private judgement: Judgement | undefined;

  constructor(
    private readonly query: Query,
    private readonly implementations: Implementation[],
    private readonly skipped: Skipped[],
  ) {}

  get isComplete(): boolean {
    return this.columns.size === this.implementations.length;
  }

  add(column: Column): void {
    this.columns.set(column.implementation, column);
  }

  snapshot(): Snapshot {
    const { implementations, skipped } = this;
    const { selector, document } = this.query;
    const judgement = (this.judgement ??= judge(selector, prepareDocument(document)));
    // Like a timeout, a pending library counts among the voters and joins no group. So the quick ones alone
    // cannot make a consensus that the rest would overturn.
    const columns = implementations.map(
      (implementation): Column =>
        this.columns.get(implementation) ?? { implementation, outcomes: [{ kind: "timeout" }] },
    );
    const { consensus, results: cells } = compareCells(columns, 0, this.query, judgement);
    if (!this.isComplete) consensus.tally.selection.majority = consensus.tally.order.majority = undefined;

    const pending = implementations.filter((one) => !this.columns.has(one)).map(({ id }) => id);
    const results = Object.fromEntries(Object.entries(cells).filter(([id]) => !pending.includes(id)));
    const { features, answer: rfc } = judgement;
    const query = { id: "query", topic: "query", features, selector, document, rfc, consensus, results };
    return {
      pending,
      results: { formatVersion: RESULTS_FORMAT_VERSION, implementations, skipped, queries: [query] },
    };
  }
}
