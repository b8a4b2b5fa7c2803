import type { Spellings } from "./construct.ts";
import { LISTS, STRINGS } from "./contents.ts";
import { FILTERS } from "./filters.ts";
import { FUNCTIONS } from "./functions.ts";
import { STEPS } from "./steps.ts";
import { LOGIC, OPERANDS } from "./tests.ts";

const OUTSIDE_FILTERS = { ...STEPS, ...FUNCTIONS };
const INSIDE_FILTERS = { ...OPERANDS, ...LOGIC, ...FILTERS, ...LISTS, ...STRINGS };

export type Construct = keyof typeof OUTSIDE_FILTERS | keyof typeof INSIDE_FILTERS;
export type SpellingTable = Readonly<Record<Construct, Spellings>>;

/** Every spelling that jsonpath-compare knows. The support table, `translate`, `migrate` and `query --in` all use it. */
export const SPELLINGS: SpellingTable = { ...OUTSIDE_FILTERS, ...INSIDE_FILTERS };

/** Whether a construct is of no use to an engine that has no filters. */
export function needsFilter(construct: Construct): boolean {
  return construct in INSIDE_FILTERS;
}

export function templatesOf(spellings: Spellings): readonly string[] {
  return listsOf(spellings).all;
}

export function roundaboutWaysOf(spellings: Spellings): readonly string[] {
  return listsOf(spellings).roundabout;
}

const lists = new WeakMap<Spellings, Record<"all" | "roundabout", readonly string[]>>();

// They are asked for at each step of each candidate selector.
function listsOf(spellings: Spellings) {
  if (!lists.has(spellings)) {
    const { standard = [], others = [], workarounds = [], lastResorts = [] } = spellings;
    const roundabout = [...workarounds, ...lastResorts];
    lists.set(spellings, { all: [...standard, ...others, ...roundabout], roundabout });
  }
  return lists.get(spellings)!;
}
