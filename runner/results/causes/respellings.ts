import { FEATURES } from "../../judge/features.ts";
import { RULE_IDS, type RuleId, RULES } from "../../judge/respell/rules.ts";
import type { RespellableQuery } from "./subject.ts";
import type { Summary } from "./summary.ts";
import { type Send, type RespellingTrial, RespellingTrials } from "./trials.ts";

/** How many failing queries each rule is first tried on. */
const SAMPLE = 12;
/** The way that filters were written before the RFC. A library may need all of these at once. */
const CONVENTIONAL: RuleId[] = ["add-parentheses", "spaced-operators"];

/** Tries equivalent spellings of one library's failing queries. It sends four rounds at most. */
export async function tryRespellings(
  { failures, working, deterministic }: Summary,
  send: Send,
): Promise<RespellingTrials> {
  const failing = failures.filter(({ verdict }) => verdict === "fail").map(({ subject }) => subject);
  const trials = new RespellingTrials(send, deterministic);

  await trials.run(samples(failing, usesOnly(working, [])));

  const proven = trials.provenRules();
  const tryProven = (chosen: RespellableQuery[]) =>
    trials.run(chosen.flatMap((subject) => provenTrials(subject, proven)));
  const curable = () => failing.filter(usesOnly(working, trials.cures.keys()));
  // A feature may seem to be missing only because each of its queries has a spelling that fails.
  await tryProven([...curable(), ...samplesByFeature(failing, proven)]);
  await tryProven(curable());

  // Single rules have been tried, so only a cure of three or more can hold a needless one.
  const long = [...trials.cures].filter(([, [cure]]) => cure!.rules.length > 2);
  await trials.run(
    long.flatMap(([subject, [cure]]) => pairsOf(cure!.rules).map((pair): RespellingTrial => [subject, pair])),
  );
  return trials;
}

// Each rule on the failures most likely to have no other cause: short ones, with features that work elsewhere.
function samples(
  failing: RespellableQuery[],
  isCurable: (subject: RespellableQuery) => boolean,
): RespellingTrial[] {
  const likeliest = failing
    .filter(({ selectsNodes }) => selectsNodes)
    .map((subject) => ({ subject, rank: subject.query.selector.length + (isCurable(subject) ? 0 : 1000) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ subject }) => subject);
  return [...RULE_IDS.map((rule) => [rule]), CONVENTIONAL].flatMap((rules) => {
    const fitting = likeliest.filter((subject) => rules.every((rule) => subject.rules.includes(rule)));
    return spread(fitting).map((subject): RespellingTrial => [subject, rules]);
  });
}

function samplesByFeature(failing: RespellableQuery[], proven: RuleId[]): RespellableQuery[] {
  const fitting = failing
    .filter(({ selectsNodes, rules }) => selectsNodes && rules.some((rule) => proven.includes(rule)))
    .sort((a, b) => a.query.selector.length - b.query.selector.length);
  return Object.keys(FEATURES).flatMap((id) =>
    spread(fitting.filter(({ features }) => features.includes(id))),
  );
}

// Half are the first, and half are from all over the rest, as the first may all be of one kind.
function spread(subjects: RespellableQuery[]): RespellableQuery[] {
  const half = SAMPLE / 2;
  const step = Math.max(1, Math.ceil((subjects.length - half) / half));
  return subjects.filter((_, at) => at < half || (at - half) % step === 0);
}

// Each proven rule alone, and all of them together. Of two opposites, the more successful one takes part in that.
function provenTrials(subject: RespellableQuery, proven: RuleId[]): RespellingTrial[] {
  const fitting = proven.filter((rule) => subject.rules.includes(rule));
  const together = fitting.filter(
    (rule) => !proven.slice(0, proven.indexOf(rule)).some((other) => RULES[rule]!.opposite === other),
  );
  return [...fitting.map((rule) => [rule]), together].map((rules) => [subject, rules]);
}

function pairsOf(rules: RuleId[]): RuleId[][] {
  return rules.flatMap((first, at) => rules.slice(at + 1).map((second) => [first, second]));
}

// No spelling helps with a feature that the library lacks. It has the `working` ones, and those of the cured queries.
function usesOnly(
  working: string[],
  cured: Iterable<RespellableQuery>,
): (subject: RespellableQuery) => boolean {
  const features = new Set(working);
  for (const subject of cured) if (subject.selectsNodes) for (const id of subject.features) features.add(id);
  return (subject) => subject.features.every((feature) => features.has(feature));
}
