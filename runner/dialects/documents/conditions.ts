import type { Json } from "../../core/json/value.ts";
import { type Atom, type Key, keyOf, type Measure, type Path, pathsOf, startsWith } from "../syntax.ts";
import { numberOf, objectOf } from "../values.ts";
import { nestedPool } from "./nested.ts";
import {
  comparedPool,
  lengthPool,
  listPool,
  patternPool,
  type ValuePool,
  ANY_VALUES,
  holdsBetween,
  containsPool,
  typePool,
} from "./pools.ts";

/** Something that a filter looks at: a value below the element or the root, or the element's key. */
export interface Subject {
  root: "@" | "$" | "key";
  keys: (string | number)[];
  /** The filter searches this value, so it may hold other things too. */
  isSearched?: boolean;
}

/** What a value with a length is taken to be. A `member` is an object with a member called "length". */
export type Measured = "list" | "string" | "member";

/** The values on which to try one subject of an atom. */
export interface Condition extends ValuePool {
  subject: Subject;
  /** Values to set together with those of the atom's second subject. */
  pairs?: [Json | undefined, Json | undefined][];
}

const FALSE_VALUES: Json[] = [null, false, 0, ""];
const PAIRS = [
  [2, -1, 0, null, undefined],
  ["a", "b", "", null, undefined],
].flatMap((values) => values.flatMap((a) => values.map((b): [Json | undefined, Json | undefined] => [a, b])));

/** `siblings` are all the atoms of the same filter. */
export function conditionsOf(atom: Atom, measured: Measured, siblings: Atom[]): Condition[] {
  switch (atom.kind) {
    case "bare":
    case "exists":
      return [located(atom.subject, presencePool(atom, siblings))];
    case "compare":
      return comparisonConditions(atom, measured);
    case "pattern":
      return [located(atom.subject, patternPool(atom))];
    case "type":
      return [located(atom.subject, typePool(atom.type))];
    case "in": {
      const pools = atom.values.map(({ value }) => comparedPool("==", value));
      const [values, odd] = [pools.flatMap(({ values }) => values), pools.flatMap(({ odd }) => odd)];
      return [
        located(atom.subject, { values, odd, holds: (value) => pools.some(({ holds }) => holds!(value)) }),
      ];
    }
    case "anyof":
    case "subsetof":
      return [
        located(
          atom.subject,
          listPool(
            atom.kind,
            atom.values.map(({ value }) => value),
          ),
        ),
      ];
    case "contains": {
      const { subject, item } = atom;
      if (item.kind === "literal") return [located(subject, containsPool(item.value, measured))];
      return [
        located(subject, containsPool("a", measured)),
        located(item, { values: ["a", "b", "", null, undefined], odd: [1] }),
      ];
    }
    case "unknown":
      return unknownConditions(atom.paths, atom.text);
  }
}

// A member that other tests look into is an object if it is anything.
function presencePool({ kind, subject }: Atom & { kind: "bare" | "exists" }, siblings: Atom[]): ValuePool {
  const others = siblings
    .filter((other) => other.kind !== "bare" && other.kind !== "exists")
    .flatMap(pathsOf);
  const isParent = siblings
    .flatMap(pathsOf)
    .some((path) => startsWith(path, subject) && !startsWith(subject, path));
  const holds = (value: Json | undefined) => value !== undefined && (kind === "exists" || Boolean(value));
  if (isParent) return { values: [objectOf(), undefined, ...FALSE_VALUES], odd: ANY_VALUES, holds };
  const isTyped = others.some((path) => startsWith(path, subject));
  return isTyped
    ? { values: [undefined, ...FALSE_VALUES], odd: ANY_VALUES, holds }
    : { values: [...ANY_VALUES, undefined], odd: [], holds };
}

function comparisonConditions(atom: Atom & { kind: "compare" }, measured: Measured): Condition[] {
  const { subject, operator, other } = atom;
  if (subject.kind === "literal") return other.kind === "literal" ? [] : unknownConditions(pathsOf(atom), "");
  if (other.kind === "literal") {
    if (subject.kind === "path" || subject.kind === "key")
      return [located(subject, comparedPool(operator, other.value))];
    if (subject.kind === "value") return [located(subject.path, comparedPool(operator, other.value))];
    return [
      measureCondition(
        subject,
        (count) => holdsBetween(count, operator, other.value),
        numberOf(other.value) ?? 1,
        measured,
      ),
    ];
  }
  if (subject.kind === "key" || other.kind === "key") return unknownConditions(pathsOf(atom), "");
  // The second operand is 2 unless it is the one that varies.
  const numbers = { values: [2, 1, 3, 2.5, null, undefined], odd: ["2"] };
  const holds = (value: Json | undefined) => holdsBetween(value, operator, 2);
  const conditionFor = (operand: Path | Measure, first: boolean): Condition => {
    if (operand.kind === "length" || operand.kind === "count")
      return measureCondition(operand, first ? holds : undefined, 2, measured);
    return located(operand.kind === "path" ? operand : operand.path, {
      ...numbers,
      holds: first ? holds : undefined,
    });
  };
  const arePlain = subject.kind === "path" && other.kind === "path";
  return [{ ...conditionFor(subject, true), pairs: arePlain ? PAIRS : [] }, conditionFor(other, false)];
}

function measureCondition(
  { kind, path, member }: Measure,
  holds: ValuePool["holds"],
  limit: number,
  measured: Measured,
): Condition {
  if (kind === "count")
    return located(path, { values: [...ANY_VALUES, undefined], odd: [] }, { limit, holds });
  return located(path, lengthPool(limit, measured === "member" && !member ? "list" : measured, holds));
}

// Numbers and strings from the text may still show a difference, but never that there is none.
function unknownConditions(paths: Path[], text: string): Condition[] {
  const numbers = (text.match(/\d+(\.\d+)?/g) ?? [])
    .map(Number)
    .flatMap((number) => [number, number - 1, number + 1]);
  const strings = [...text.matchAll(/'([^']*)'|"([^"]*)"/g)].map(([, single, double]) => single ?? double!);
  const pool = { values: [...strings, ...numbers, 2, 4, ...ANY_VALUES, undefined], odd: [], untested: true };
  const subjects = paths.length > 0 ? paths : [{ kind: "key" } as const];
  return subjects.map((subject) => located(subject, pool));
}

// Past its first wildcard, filter or descent, a path is part of the value.
function located(
  operand: Path | Key,
  pool: ValuePool,
  count?: { limit: number; holds: ValuePool["holds"] },
): Condition {
  const { values } = pool;
  if (operand.kind === "key") {
    const keys = values.filter((value) => typeof value === "string" || Number.isInteger(value));
    return { ...pool, subject: { root: "key", keys: [] }, values: keys, odd: [] };
  }
  const { root, steps } = operand;
  const end = steps.findIndex((step) => keyOf(step) === undefined);
  const keys = (end < 0 ? steps : steps.slice(0, end)).map((step) => keyOf(step)!);
  const own = end < 0 ? pool : nestedPool(steps.slice(end), pool, count);
  const holds =
    count && end < 0
      ? (value: Json | undefined) => count.holds?.(Number(value !== undefined)) ?? true
      : own.holds;
  const present = keys.length > 0 ? own.values : own.values.filter((value) => value !== undefined);
  return { ...own, holds, values: present, subject: { root, keys, isSearched: end >= 0 } };
}
