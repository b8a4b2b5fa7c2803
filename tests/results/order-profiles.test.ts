import { expect, test } from "vitest";
import { orderProfile, PROBES } from "../../runner/results/compare/order-profile.ts";
import { Observations } from "../../runner/adapters/execute/repeats.ts";
import { runComparison } from "../../runner/index.ts";
import { encodeResults } from "../../runner/results/write.ts";
import { BUNDLED, fakeAdapter, workspace } from "../support/commands.ts";

const children = (value) => (typeof value === "object" ? Object.values(value) : []);
const preorder = (value) => children(value).flatMap((child) => [child, ...preorder(child)]);
const together = (value) => [...children(value), ...children(value).flatMap(together)];
const levels = (nodes) => (nodes.length === 0 ? [] : [...nodes, ...levels(nodes.flatMap(children))]);

function profileOf(answers) {
  const outcomes = PROBES.map(({ selector, document }) => {
    const nodes = answers[selector]?.(JSON.parse(document));
    return nodes ? { kind: "values", values: nodes.map((node) => JSON.stringify(node)) } : { kind: "error" };
  });
  return orderProfile(outcomes, () => false, true);
}

test.each([
  ["descent", "document-order", { "$..*": preorder }],
  ["descent", "children-together", { "$..*": together }],
  ["descent", "breadth-first", { "$..[*]": (root) => levels(children(root)) }],
  ["descent", "other", { "$..*": (root) => preorder(root).reverse() }],
  ["descent", "unsupported", { "$..*": () => [] }],
  ["negativeStep", "reverses", { "$[::-1]": (root) => root.reverse() }],
  ["negativeStep", "document-order", { "$[::-1]": (root) => root }],
  ["negativeStep", "unsupported", {}],
  ["members", "as-written", { "$.*": children }],
  ["members", "sorted", { "$[*]": (root) => children(root).sort() }],
  ["members", "other", { "$.*": (root) => children(root).reverse() }],
])("%s: %s", (trait, habit, answers) => {
  expect(profileOf(answers)[trait]).toBe(habit);
});

test("real libraries' profiles are in the results", async () => {
  const queries = [{ id: "a", selector: "$", document: "1" }];
  const { implementations } = await runComparison({ queries, only: BUNDLED.split(",") });
  expect(implementations.at(-1).orderProfile).toEqual({
    descent: expect.stringMatching(/children-together|breadth-first/),
    negativeStep: "reverses",
    members: "as-written",
    deterministic: true,
  });
});

const QUERIES = [
  { id: "object", selector: "$.*", document: '{"a":1,"b":2,"c":3,"d":4}' },
  { id: "array", selector: "$.*", document: '[{"a":1,"b":2},3,2]' },
];

async function run(body, manifest = {}) {
  const listing = (order) => `const root = JSON.parse(document); const values = Object.values(root); ${order};
    return { kind: "values", values }`;
  const files = { ...fakeAdapter("fake-a", listing(body), manifest) };
  for (const id of ["fake-b", "fake-c"]) Object.assign(files, fakeAdapter(id, listing("")));
  const implementations = [workspace(files).path("adapters")];
  const again = () => runComparison({ queries: QUERIES, implementations, only: ["fake"], timeout: 20 });
  const results = await again();
  const [object, array] = results.queries;
  return { results, again, object, array, profile: results.implementations[0].orderProfile };
}

test("a library that shuffles members has no vote on their order, and the output stays the same", async () => {
  const { results, again, object, array, profile } = await run(
    "if (!Array.isArray(root)) values.sort(() => Math.random() - 0.5)",
  );
  expect(profile).toMatchObject({ members: "other", deterministic: false });
  expect(object.results["fake-a"]).toMatchObject({
    selection: "agree",
    order: "open",
    rfc: "pass",
    unordered: "members",
  });
  expect(object.consensus.tally.order.voters).toBe(2);
  expect(array.results["fake-a"]).toMatchObject({ order: "agree", unordered: undefined });
  expect(encodeResults(await again())).toBe(encodeResults(results));
});

test("an order that changes only between processes is found", async () => {
  const first = 'globalThis.first ??= !fs.existsSync("seen"); if (count === 0) fs.writeFileSync("seen", "")';
  const { profile } = await run(`${first}; if (globalThis.first) values.reverse()`);
  expect(profile.deterministic).toBe(false);
});

test("a manifest can declare it", async () => {
  const { object, array, profile } = await run("", { deterministic: false });
  expect(profile.deterministic).toBe(false);
  expect([object.results["fake-a"].order, array.results["fake-a"].order]).toEqual(["open", "agree"]);
});

test("an order that varies where the RFC fixes it is wrong", async () => {
  const { array } = await run(
    "if (count % 3 === 0) values.reverse(); if (count % 2) values.push(values.shift())",
  );
  expect(array.results["fake-a"]).toMatchObject({ rfc: "wrong-order", unordered: "observed" });
});

test("a selection that varies is no answer", async () => {
  const { object } = await run("values.push(process.pid)");
  expect(object.results["fake-a"]).toMatchObject({ kind: "bad-output", rfc: "fail" });
});

test("nodes that a library's paths place in one array need no extra repeats", () => {
  const question = { selector: "$.list[?@]", document: '{"list":[1,2],"other":{"a":1,"b":2}}' };
  const answers = [
    ["$['list'][0]", "$['list'][1]"],
    ["$['other']['a']", "$['other']['b']"],
    ["$['a'][0]", "$['b'][0]"],
    undefined,
  ].map((paths) => ({ kind: "values", values: ["1", "2"], paths }));
  expect(
    new Observations(
      answers.map(() => question),
      answers,
    ).mayVary(),
  ).toEqual([1, 2, 3]);
});
