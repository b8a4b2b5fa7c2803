import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { consensusOf } from "../../runner/results/compare/consensus.ts";

const values = (...nodes) => ({ kind: "values", values: nodes.map(String) });
const only = (kind) => ({ kind });
const either = (...readings) => ({ kind: "ambiguous", readings });
const entry = (outcome, votes = true) => ({ outcome, votes, unordered: false });
const vote = (...outcomes) => consensusOf(outcomes.map((outcome) => entry(outcome)));
const standings = ({ agreements }, comparison = "selection") => agreements.map((cell) => cell[comparison]);

describe("rules", () => {
  test.each([
    [1, 2],
    [2, 2],
    [3, 3],
    [4, 3],
    [5, 4],
    [40, 21],
  ])("%i voters need %i", (voters, needed) => {
    const withAgreeing = (count) =>
      vote(...Array.from({ length: voters }, (_, index) => values(index < count ? -1 : index))).consensus;
    expect(withAgreeing(needed - 1).selection).toBeNull();
    if (needed <= voters) expect(withAgreeing(needed).selection).toEqual(values(-1));
  });

  test("a majority is not a consensus, and a tie has neither", () => {
    const majority = vote(values(1), values(2), values(2));
    expect(standings(majority)).toEqual(["open", "open", "open"]);
    expect(majority.consensus.tally.selection.majority).toBe(majority.agreements[1].group);
    expect(vote(values(1), values(2)).consensus.tally.selection.majority).toBeUndefined();
  });

  test("selection and order have their own consensus, and duplicates count", () => {
    const result = vote(values(1, 2), values(1, 2), values(2, 1), values(1, 2, 2));
    expect(standings(result)).toEqual(["agree", "agree", "agree", "differ"]);
    expect(result.consensus.order).toBeNull();
  });

  test("not-found votes as an empty list", () => {
    expect(vote(only("not-found"), values()).consensus.selection).toEqual(values());
  });

  test("errors vote together, and their class has its own consensus", () => {
    const mixed = vote(only("syntax-error"), only("runtime-error"), only("error")).consensus;
    expect([mixed.selection, mixed.error]).toEqual([only("error"), null]);
    expect(vote(...Array(3).fill(only("syntax-error")), only("error")).consensus.error).toBe("syntax-error");
  });

  test("faults count in n and form no group; a query not run does neither", () => {
    expect(vote(only("timeout"), only("timeout"), only("timeout")).consensus.tally.selection.votes).toBe(0);
    expect(vote(values(1), values(1), only("crash")).consensus.selection).toBeNull();
    expect(standings(vote(values(1), values(1), only("not-run")))).toEqual(["agree", "agree", "open"]);
  });

  test("an ambiguous outcome joins the largest group that it matches, and founds none", () => {
    const doubt = either(values(null), only("not-found"));
    const joined = vote(values(null), values(), values(), doubt);
    expect(standings(joined)).toEqual(["differ", "agree", "agree", "agree"]);
    expect(vote(doubt, doubt, doubt).consensus.selection).toBeNull();
  });
});

describe("properties", () => {
  const options = { seed: 9535, numRuns: 500 };
  const reading = fc.oneof(
    {
      weight: 4,
      arbitrary: fc.array(fc.constantFrom(1, "1.0", 2), { maxLength: 2 }).map((nodes) => values(...nodes)),
    },
    {
      weight: 1,
      arbitrary: fc.constantFrom("not-found", "syntax-error", "runtime-error", "error").map(only),
    },
  );
  const outcome = fc.oneof(
    { weight: 6, arbitrary: reading },
    {
      weight: 1,
      arbitrary: fc.array(reading, { minLength: 2, maxLength: 3 }).map((list) => either(...list)),
    },
    { weight: 1, arbitrary: fc.constantFrom("timeout", "crash", "bad-output", "not-run").map(only) },
  );
  // Repeating outcomes makes a consensus likely.
  const outcomes = fc
    .array(fc.tuple(outcome, fc.integer({ min: 1, max: 4 })), { minLength: 1, maxLength: 4 })
    .map((runs) => runs.flatMap(([one, times]) => Array(times).fill(one)));

  test("the order of libraries changes no verdict", () => {
    fc.assert(
      fc.property(outcomes, (list) => {
        const [forward, backward] = [vote(...list), vote(...list.toReversed())];
        for (const name of ["selection", "order"]) {
          expect(standings(backward, name).reverse()).toEqual(standings(forward, name));
        }
      }),
      options,
    );
  });

  test("a library without a vote changes no one's verdict", () => {
    fc.assert(
      fc.property(outcomes, outcomes, (voters, others) => {
        const both = consensusOf([
          ...others.map((one) => entry(one, false)),
          ...voters.map((one) => entry(one)),
        ]);
        const alone = vote(...voters);
        expect(standings(both).slice(others.length)).toEqual(standings(alone));
        expect([both.consensus.selection, both.consensus.order]).toEqual([
          alone.consensus.selection,
          alone.consensus.order,
        ]);
      }),
      options,
    );
  });

  test("those who agree are more than half, and agreeing in order implies agreeing in selection", () => {
    fc.assert(
      fc.property(outcomes, (list) => {
        const { agreements, consensus } = vote(...list);
        const ran = list.filter(({ kind }) => kind !== "not-run").length;
        const agreeing = agreements.filter(({ selection }) => selection === "agree").length;
        expect(consensus.selection ? agreeing >= ran / 2 + 1 : agreeing === 0).toBe(true);
        for (const { selection, order } of agreements) if (order === "agree") expect(selection).toBe("agree");
      }),
      options,
    );
  });
});
