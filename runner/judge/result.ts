import type { ValuesOutcome } from "../core/formats/outcome.ts";
import type { RfcVerdicts } from "../core/formats/rfc.ts";
import type { PreparedDocument } from "./document.ts";
import { Context, type Walk } from "./evaluate/context.ts";
import { test } from "./evaluate/filter.ts";
import { evaluateQuery, type Stage } from "./evaluate/segments.ts";
import { writeNodes, type WrittenNodes } from "./node-list.ts";
import { AllowedOrders } from "./order/allowed-orders.ts";
import { type Layout, layoutOf } from "./order/layout.ts";
import { endsInUnequalMembers, isUniform, memberOrderMatters } from "./order/member-order.ts";
import { pathVerdict } from "./path-verdict.ts";
import type { Query } from "./syntax.ts";
import { sameMultiset, sameItems, ValueIds } from "./value-ids.ts";

const sorted = (names: string[]): string[] => names.sort();
const reversed = (names: string[]): string[] => names.reverse();
const OTHER_WALKS: Walk[] = [
  { breadthFirst: true },
  ...[sorted, reversed].flatMap((arrange) => [{ arrange }, { arrange, breadthFirst: true }]),
];

/** The RFC's result for a valid query, and the verdicts on node lists offered in its place. */
export class Result {
  readonly nodes: WrittenNodes;
  readonly orderFixed: boolean;
  readonly memberOrderMatters: boolean;
  readonly contested: string | undefined;
  private readonly layout: () => Layout;
  private readonly valueIds: ValueIds;
  private ownIds: number[] | undefined;
  private orders: AllowedOrders | undefined;

  /** Evaluates the query, adding each segment's work to `stages`. Throws LimitReached. */
  constructor(
    private readonly query: Query,
    private readonly document: PreparedDocument,
    stages: Stage[],
  ) {
    const context = new Context(document);
    const found = evaluateQuery(query, context.root, context, test, stages);
    this.nodes = writeNodes(found, context);
    this.contested = context.patterns.contested;
    this.valueIds = new ValueIds(this.nodes.hasLargeDouble);
    // A layout is several times the size of its result, so it is made only when a question needs it.
    let layout: Layout | undefined;
    this.layout = () => (layout ??= layoutOf(stages, found));
    const plainlyMatters = !context.mayBeUnspecified && endsInUnequalMembers(stages, this.sameValue);
    this.orderFixed = !plainlyMatters && !this.layout().whole?.depth;
    this.memberOrderMatters = plainlyMatters || memberOrderMatters(this.layout(), this.sameValue);
  }

  /** The verdicts on a library's node list. */
  verdicts({ values, paths }: Omit<ValuesOutcome, "kind">, ignoreOrder: boolean): RfcVerdicts {
    const own = this.nodes;
    if (values.length !== own.values.length) return { rfc: "fail" };
    // Most right answers are the judge's own, letter for letter, and need no parsing.
    const ids = sameItems(values, own.values) ? undefined : this.idsOf(values);
    if (ids && !sameMultiset(ids, this.own())) return { rfc: "fail" };
    const verdicts = this.orderVerdict(ids, ignoreOrder);
    if (!paths || own.lacksNormalizedPath) return verdicts;
    if (!ids && sameItems(paths, own.paths)) return { ...verdicts, rfcPaths: "pass" };
    const right = { paths: own.paths, ids: this.own() };
    return {
      ...verdicts,
      rfcPaths: pathVerdict({ paths, ids: ids ?? right.ids }, right, this.document.root),
    };
  }

  private orderVerdict(ids: number[] | undefined, ignoreOrder: boolean): RfcVerdicts {
    let allowed: boolean | undefined = true;
    if (ignoreOrder) allowed = isUniform(0, this.nodes.values.length, this.sameValue) || undefined;
    else if (ids) {
      this.orders ??= new AllowedOrders(this.layout().whole!, this.own(), () => this.otherWalks());
      allowed = this.orders.allows(ids);
    }
    return allowed === undefined
      ? { rfc: "pass", orderChecked: false }
      : { rfc: allowed ? "pass" : "wrong-order" };
  }

  private *otherWalks(): Generator<number[]> {
    for (const walk of OTHER_WALKS) {
      const context = new Context(this.document, walk);
      yield this.idsOf(writeNodes(evaluateQuery(this.query, context.root, context, test), context).values);
    }
  }

  private readonly sameValue = (left: number, right: number): boolean => {
    const [a, b] = [this.nodes.values[left]!, this.nodes.values[right]!];
    return a === b || this.valueIds.of(a) === this.valueIds.of(b);
  };

  private own(): number[] {
    return (this.ownIds ??= this.idsOf(this.nodes.values));
  }

  private idsOf(values: string[]): number[] {
    return values.map((value) => this.valueIds.of(value));
  }
}
