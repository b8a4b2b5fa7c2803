/** A change of spelling that never changes what a valid selector means. */
export interface Rule {
  /** What fails, where the rule makes a query work. */
  fault: string;
  /** Completes "It works …". */
  remedy: string;
  /** The rule that undoes it. */
  opposite?: string;
}

const DEFINITIONS = {
  "no-blanks": { fault: "Optional white space", remedy: "without it" },
  "plain-characters": { fault: "An escape for an ordinary character", remedy: "with the character itself" },
  "plain-numbers": {
    fault: "A number with an exponent or a needless sign or fraction",
    remedy: "in plain digits",
  },
  "literal-last": { fault: "A literal on the left of a comparison", remedy: "with the sides swapped" },
  "no-step": { fault: "A slice with a step of 1 or an empty one", remedy: "without the step" },
  "slice-start": { fault: "A slice without a start", remedy: "with 0 as the start" },
  "add-parentheses": {
    fault: "A filter without parentheses",
    remedy: "with them",
    opposite: "drop-parentheses",
  },
  "drop-parentheses": {
    fault: "Parentheses round a whole filter",
    remedy: "without them",
    opposite: "add-parentheses",
  },
  "spaced-operators": {
    fault: "An operator without spaces round it",
    remedy: "with spaces",
    opposite: "tight-operators",
  },
  "tight-operators": {
    fault: "Spaces round an operator",
    remedy: "without them",
    opposite: "spaced-operators",
  },
  "bracket-wildcard": { fault: "A wildcard after a dot", remedy: "in brackets", opposite: "dot-wildcard" },
  "dot-wildcard": { fault: "A wildcard in brackets", remedy: "after a dot", opposite: "bracket-wildcard" },
  "bracket-names": { fault: "A name after a dot", remedy: "in brackets", opposite: "dot-names" },
  "dot-names": { fault: "A name in brackets", remedy: "after a dot", opposite: "bracket-names" },
  "double-quotes": { fault: "Single quotes", remedy: "with double quotes", opposite: "single-quotes" },
  "single-quotes": { fault: "Double quotes", remedy: "with single quotes", opposite: "double-quotes" },
};

export type RuleId = keyof typeof DEFINITIONS;

/** Every rule by its id, which results store. */
export const RULES: Readonly<Record<string, Rule>> = DEFINITIONS;

/** In the order in which they are applied. */
export const RULE_IDS = Object.keys(DEFINITIONS) as RuleId[];
