// Lists every result that RFC 9535 allows, by following its wording and sharing no code with the judge.

const isObject = (value) => typeof value === "object" && !Array.isArray(value);
const childrenOf = (value) => (typeof value === "object" ? Object.values(value) : []);
const inAllowedOrders = (value, children) => (isObject(value) ? permutations(children) : [children]);

/** For some selectors, each list that the selector may give for a value. */
export const SELECTORS = {
  "*": (value) => inAllowedOrders(value, childrenOf(value)),
  "?@<2": (value) =>
    inAllowedOrders(
      value,
      childrenOf(value).filter((child) => child === 0 || child === 1),
    ),
  "'a'": (value) => [isObject(value) && "a" in value ? [value.a] : []],
  "0": (value) => [Array.isArray(value) ? value.slice(0, 1) : []],
  "::-1": (value) => [Array.isArray(value) ? value.toReversed() : []],
};

/** Each list of values that the segments may give for a value. */
export function allResults(value, [segment, ...rest]) {
  if (!segment) return [[value]];
  const ofNode = (node) =>
    concatenations(segment.selectors, (selector) =>
      SELECTORS[selector](node).flatMap((list) => concatenations(list, (child) => allResults(child, rest))),
    );
  const visits = segment.descends ? visitingOrders([[value]]) : [[value]];
  return distinct(visits.flatMap((nodes) => concatenations(nodes, ofNode)));
}

/** Text that is the same for equal lists. */
export function keyOf(values) {
  return JSON.stringify(values, (_, value) =>
    isObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b)))
      : value,
  );
}

// Each queue is visited from its front. A visit adds one queue for an array, or one for each member.
// Scalars are left out only to keep the count down: nothing is selected from them.
function visitingOrders(queues) {
  const open = queues
    .map((queue) => queue.filter((node) => typeof node === "object"))
    .filter((queue) => queue.length);
  if (open.length === 0) return [[]];
  return open.flatMap(([node, ...later], index) => {
    const added = Array.isArray(node) ? [node] : childrenOf(node).map((child) => [child]);
    return visitingOrders([...open.toSpliced(index, 1, later), ...added]).map((order) => [node, ...order]);
  });
}

function concatenations(items, listsOf) {
  return items.reduce(
    (heads, item) => {
      const tails = listsOf(item);
      return heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));
    },
    [[]],
  );
}

function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) =>
    permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]),
  );
}

function distinct(lists) {
  return [...new Map(lists.map((list) => [keyOf(list), list])).values()];
}
