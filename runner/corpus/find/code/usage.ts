import { type CodeString, enclosingBracket, skipSpaceBack } from "./strings.ts";

/** What the code around a string does with it. */
export interface Usage {
  /** It stands where a JSONPath function takes its selector. */
  isSelectorArgument: boolean;
  /** It is joined to a value, or filled in, at run time. */
  isCombined: boolean;
  /** The name whose value it is added to. */
  follows?: string;
  /** The name that it is assigned to. */
  assignedTo?: string;
}

const TAKES_SELECTOR_FIRST =
  /json_?path(?:\.(?:compile|new|from_str|try_from|parse_?string))?$|\.SelectTokens?$/i;
const TAKES_SELECTOR_SECOND = /(?:json_?path|\bjp)\.(?:read|query|value|nodes|paths|jsonpath)$/i;
const NAMED_ARGUMENT = /json_?path(?:\s*(?::=|[:=])|\(\s*\{[^{}]*\bpath\s*:)$/i;
const COMBINES = /(?:format|printf|concat|append|join|StringBuilder|StringBuffer|WriteString|push_str)!?$/i;
const METHOD_THAT_COMBINES =
  /^(?:\s*\.\s*(?:to_string|to_owned|trim\w*|strip\w*)\(\))*\s*(?:[+%]|\.\s*(?:format|concat|replace|plus|join))/i;

/** How a string is used. `imported` are the file's names for functions that take a selector first. */
export function usageOf({ start, end }: CodeString, outline: string, imported: Set<string>): Usage {
  const at = skipSpaceBack(outline, start);
  const before = outline.slice(Math.max(0, at - 120), at);
  const after = outline.slice(end, end + 200);
  const { callee, earlier } = callAround(outline, start);
  const position = earlier.split(",").length;
  const isArgument =
    (position === 1 &&
      (TAKES_SELECTOR_FIRST.test(callee) || imported.has(callee) || readsParsed(outline, start))) ||
    (position === 2 && TAKES_SELECTOR_SECOND.test(callee) && !earlier.includes('"'));
  return {
    isSelectorArgument: isArgument || NAMED_ARGUMENT.test(before),
    isCombined: /\+=?$/.test(before) || METHOD_THAT_COMBINES.test(after) || COMBINES.test(callee),
    follows: /(\w+)\s*\+=?$/.exec(before)?.[1],
    assignedTo: /(\w+)\s*(?::\s*[&\w' ]+?\s*)?:?=$/.exec(before)?.[1],
  };
}

/** The names that a Python file imports for a JSONPath library's functions. */
export function importedNames(outline: string): Set<string> {
  const lists = [...outline.matchAll(/^\s*from\s+\S*json_?path\S*\s+import\s+(\([^)]*\)|.*)/gim)];
  const names = lists.flatMap(([, list]) => [
    ...list!.matchAll(/\b(?:parse|compile|findall)\b(?:\s+as\s+(\w+))?/g),
  ]);
  const modules = [...outline.matchAll(/^\s*import\s+(\S*json_?path\S*)(?:\s+as\s+(\w+))?/gim)];
  return new Set([
    ...names.map(([name, alias]) => alias ?? name),
    ...modules.flatMap(([, name, alias]) => ["parse", "findall"].map((call) => `${alias ?? name}.${call}`)),
  ]);
}

// The name of the innermost call, and its arguments before the offset, with nested brackets taken out.
function callAround(outline: string, offset: number): { callee: string; earlier: string } {
  const open = enclosingBracket(outline, offset);
  if (open === undefined || outline[open] !== "(") return { callee: "", earlier: "" };
  const head = outline.slice(Math.max(0, open - 120), open).replace(/\s*(?:\?\.|\.|::)\s*/g, ".");
  let earlier = outline.slice(open + 1, offset);
  for (let last = ""; last !== earlier;)
    [last, earlier] = [earlier, earlier.replace(/[([{][^()[\]{}]*[)\]}]/g, "")];
  return { callee: /[\w.!]*$/.exec(head.replace(/<[\w<>, .?]*>/g, "").trimEnd())![0], earlier };
}

// As in JsonPath.parse(json).read("a.b").
function readsParsed(outline: string, offset: number): boolean {
  return /json_?path\s*\.[^;{}]*\)\s*\.read\(\s*$/i.test(outline.slice(Math.max(0, offset - 200), offset));
}
