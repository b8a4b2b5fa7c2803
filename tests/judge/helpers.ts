import { judge, prepareDocument } from "../../runner/judge/index.ts";

/** The judgement on a selector and a document, given as JSON text or as a value. */
export function judged(selector, document = {}) {
  return judge(selector, prepareDocument(typeof document === "string" ? document : JSON.stringify(document)));
}

/** The values that a selector selects, parsed. */
export function selected(selector, document) {
  return judged(selector, document).answer.values.map((text) => JSON.parse(text));
}

/** A library's outcome that holds these values. */
export function outcome(values, paths?) {
  return { kind: "values", values: values.map((value) => JSON.stringify(value)), paths };
}

/** An object with `count` members, each made from its number. */
export function members(count, make) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`m${index}`, make(index)]));
}

/** A repeatable source of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * bound);
}

/** A copy of a list in random order. */
export function shuffled(list, random) {
  const rest = [...list];
  return list.map(() => rest.splice(random(rest.length), 1)[0]);
}
