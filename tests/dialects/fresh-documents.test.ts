import fc from "fast-check";
import { expect, test } from "vitest";
import { rfcSide, type Side } from "../../runner/dialects/side.ts";
import { translateSelector } from "../../runner/dialects/translate.ts";
import { documents, selectors } from "./shop.ts";
import { plus, strict } from "./sides.ts";

const SEED = 9535;
const SELECTORS = 25;
const fresh = fc.sample(documents, { seed: SEED, numRuns: 60 });

async function answersOf(side: Side, selector: string, sorted: boolean) {
  const outcomes = await side.ask(fresh.map((document) => ({ selector, document })));
  return outcomes.map(
    (outcome) => outcome.kind === "values" && (sorted ? outcome.values.toSorted() : outcome.values),
  );
}

test.each([
  ["script", plus, rfcSide],
  ["script", plus, strict],
  ["rfc", rfcSide, plus],
] as const)(
  "what is offered holds on documents that the search never saw: %s, case %#",
  async (dialect, source, target) => {
    let offered = 0;
    let withNodes = 0;
    const property = fc.asyncProperty(selectors(dialect), async (selector) => {
      const {
        status,
        rewrite = selector,
        caveats,
      } = await translateSelector(selector, { source, targets: [target] });
      if (status !== "same" && status !== "rewrite") return;
      const sorted = caveats.some(({ kind }) => kind === "order");
      const [expected, given] = [
        await answersOf(source, selector, sorted),
        await answersOf(target, rewrite, sorted),
      ];
      // Where the source fails, there is nothing to agree with.
      expect(
        given.filter((_, at) => expected[at]),
        rewrite,
      ).toEqual(expected.filter(Boolean));
      offered++;
      if (expected.some((nodes) => nodes && nodes.length > 0)) withNodes++;
    });
    await fc.assert(property, { seed: SEED, numRuns: SELECTORS, endOnFailure: true });
    expect(offered).toBeGreaterThan(0.75 * SELECTORS);
    expect(withNodes).toBeGreaterThan(0.75 * offered);
  },
);
