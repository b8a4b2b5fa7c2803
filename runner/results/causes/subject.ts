import type { Outcome } from "../../core/formats/outcome.ts";
import type { Query } from "../../corpus/query.ts";
import { judge, type Judgement, type PreparedDocument, prepareDocument } from "../../judge/index.ts";
import { nodesSelected } from "../../judge/nodes-selected.ts";
import { respell, rulesFor } from "../../judge/respell/respell.ts";
import type { RuleId } from "../../judge/respell/rules.ts";
import { isSmall } from "./usage.ts";

/** The queries that can be respelled, by index: small valid ones to which the RFC gives an answer. */
export function subjectsOf(queries: readonly Query[]): RespellableQuery[] {
  const documents = new Map<string, PreparedDocument>();
  return queries.flatMap((query, index) => {
    if (!isSmall(query)) return [];
    if (!documents.has(query.document)) documents.set(query.document, prepareDocument(query.document));
    const document = documents.get(query.document)!;
    const judgement = judge(query.selector, document);
    const { answer } = judgement;
    if (!answer.valid || !answer.paths || answer.unspecified) return [];
    return [new RespellableQuery(index, query, document, judgement, answer.paths)];
  });
}

/** A query and its other spellings, worked out once for all libraries. */
export class RespellableQuery {
  private knownRules: RuleId[] | undefined;
  private readonly spellings = new Map<string, Query | undefined>();

  constructor(
    readonly index: number,
    readonly query: Query,
    private readonly document: PreparedDocument,
    private readonly judgement: Judgement,
    private readonly paths: string[],
  ) {}

  /** The rules that change its selector. */
  get rules(): RuleId[] {
    return (this.knownRules ??= rulesFor(this.query.selector));
  }

  get features(): string[] {
    return this.judgement.features;
  }

  /** Whether its answer has nodes. A library that misreads a selector often selects nothing, and so passes by luck. */
  get selectsNodes(): boolean {
    return this.paths.length > 0;
  }

  /** The query after these rules, if the judge confirms that it selects the same nodes. */
  spelledBy(rules: readonly RuleId[]): Query | undefined {
    const key = rules.join();
    if (!this.spellings.has(key)) {
      const selector = respell(this.query.selector, rules);
      const isSame = nodesSelected(selector, this.document)?.paths.join("\n") === this.paths.join("\n");
      this.spellings.set(key, isSame ? { selector, document: this.query.document } : undefined);
    }
    return this.spellings.get(key);
  }

  verdictOn(outcome: Outcome, deterministic: boolean): string {
    return verdictOn(this.judgement, outcome, deterministic);
  }
}

/** The RFC's verdict on an outcome. An order that is down to chance is left aside. */
export function verdictOn(judgement: Judgement, outcome: Outcome, deterministic: boolean): string {
  const ignoreOrder = !deterministic && judgement.memberOrderMatters;
  // Paths have a verdict of their own, which takes time and is not needed here.
  const nodes = outcome.kind === "values" ? { kind: outcome.kind, values: outcome.values } : outcome;
  return judgement.verdicts(nodes, { ignoreOrder }).rfc;
}
