import type { Choose } from "../choices.ts";
import { all, any, compare, exists, not, presentAndNot } from "../logic.ts";
import { escapePattern } from "../patterns/parse.ts";
import {
  type Atom,
  CURRENT,
  extended,
  filter,
  type Literal,
  type Operand,
  type Path,
  segment,
  type Test,
} from "../syntax.ts";

type Membership = Atom & { kind: "in" | "anyof" | "subsetof" | "contains" };

/** One meaning of a test on a list, as comparisons and nested filters. */
export function readMembership(atom: Membership, choose: Choose): Test {
  if (atom.kind === "contains") {
    const { subject, item } = atom;
    if (item.kind === "path")
      return item.root === "$" ? someElement(subject, isOneOf(CURRENT, [item])) : atom;
    const inList = someElement(subject, isOneOf(CURRENT, [item]));
    if (typeof item.value !== "string") return inList;
    const inString: Test = {
      kind: "pattern",
      subject,
      source: escapePattern(item.value),
      flags: "",
      whole: false,
    };
    return choose("contains", [inList, inString, any([inList, inString])]);
  }
  const { subject, values } = atom;
  if (atom.kind === "in" || subject.kind === "key") return isOneOf(subject, values);
  if (atom.kind === "anyof") return someElement(subject, isOneOf(CURRENT, values));
  const noOther = not(someElement(subject, not(isOneOf(CURRENT, values))));
  const hasLength = compare({ kind: "length", path: subject }, ">=", 0);
  return choose("subset", [noOther, all([presentAndNot(subject, []), noOther]), all([hasLength, noOther])]);
}

function isOneOf(subject: Operand, values: (Literal | Path)[]): Test {
  return any(values.map((other) => ({ kind: "compare", operator: "==", subject, other })));
}

function someElement(list: Path, test: Test): Test {
  return exists(extended(list, segment(filter(test))));
}
