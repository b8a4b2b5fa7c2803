import { BUILT_AT_RUN_TIME, type Finding, found } from "../found.ts";
import {
  hasPlaceholder,
  hasSelectorMarks,
  isBraced,
  isSentence,
  isTemplate,
  looksLikeSelector,
  startsAsSelector,
} from "../shape.ts";
import type { Language } from "./languages.ts";
import { type CodeString, readCode } from "./strings.ts";
import { importedNames, type Usage, usageOf } from "./usage.ts";

const MAX_LENGTH = 10_000;
/** A selector in a template, an expression or a command. */
const EMBEDDED = /json_?path(?:[ (][\w. ]{1,40},? ?|" ?: ?)["']\$[.[]|jsonpath=["']?\{/i;
const NAMES_JSONPATH = /json[_-]?path|SelectToken/i;

/** The selectors in a source file's string literals. */
export function selectorsInCode(text: string, language: Language): Finding[] {
  const { strings, outline } = readCode(text, language);
  const file = { namesJsonPath: NAMES_JSONPATH.test(text), selectorNames: new Set<string>() };
  const imported = importedNames(outline);
  const used = strings
    .filter(({ written }) => written.length <= MAX_LENGTH)
    .map((string) => ({ string, value: string.literal()?.value, usage: usageOf(string, outline, imported) }));
  for (const { value = "", usage } of used) {
    if (usage.assignedTo && startsAsSelector(value)) file.selectorNames.add(usage.assignedTo);
  }
  const findings = used.flatMap(({ string, value, usage }): Finding[] => {
    const shown = value ?? string.written;
    if (EMBEDDED.test(shown))
      return [{ text: shown, offset: string.start, reason: "it is inside a longer text" }];
    const isBuilt = string.isInterpolated || usage.isCombined;
    if (!(isBuilt ? isPartOfSelector(string, shown, usage, file) : isSelector(shown, usage, file))) return [];
    const reason =
      isBuilt || hasPlaceholder(shown)
        ? BUILT_AT_RUN_TIME
        : value === undefined
          ? "it has an escape that cannot be read"
          : isTemplate(value)
            ? "it is a template of several parts"
            : /^#\w/.test(value)
              ? "it starts with an alias, and aliases are read only in YAML and JSON"
              : undefined;
    return [reason ? { text: shown, offset: string.start, reason } : found(string.literal()!, "source code")];
  });
  return [...findings, ...strays(text, outline)];
}

// A quote and the start of a selector, in what the tokeniser took for code, show that it has lost its way.
function strays(text: string, outline: string): Finding[] {
  return [...text.matchAll(/["'`]\\?\$[.[]/g)]
    .filter(({ 0: { length }, index }) => outline[index + length - 2] === "$")
    .map(({ index }) => ({ offset: index, reason: "the quotes around this place cannot be told apart" }));
}

interface FileFacts {
  namesJsonPath: boolean;
  /** The variables and constants that hold a selector. */
  selectorNames: Set<string>;
}

function isSelector(value: string, { isSelectorArgument }: Usage, { namesJsonPath }: FileFacts): boolean {
  if (looksLikeSelector(value)) return true;
  if (isBraced(value)) return namesJsonPath;
  if (isSelectorArgument) return value.startsWith("$") ? !/^\$[{(\w]/.test(value) : isRootlessPath(value);
  return hasSelectorMarks(value) && (namesJsonPath || /^#\w/.test(value)) && isRootlessPath(value);
}

function isPartOfSelector(string: CodeString, value: string, usage: Usage, file: FileFacts): boolean {
  if (startsAsSelector(value)) return !isSentence(value);
  const leading = string.isInterpolated ? /^\$?\{?(\w+)\}?[.[]/.exec(value)?.[1] : undefined;
  const continues = /^[.[]/.test(value) ? usage.follows : leading;
  if (continues !== undefined && file.selectorNames.has(continues)) return true;
  if (usage.isSelectorArgument) return /^[$.[{]/.test(value) ? !/\.json$/.test(value) : isRootlessPath(value);
  return /\[\?\(?@/.test(value) ? !isSentence(value) : isSelector(value, usage, file);
}

// Not JSON, a file's name, a sentence, an XPath or a regular expression.
function isRootlessPath(value: string): boolean {
  return (
    /^(?:[\p{L}_@*.#]|\[[?*'\d]|\$\{|\{\w*\}|%s)/u.test(value) &&
    !/^\.{0,2}\/|^[\w.-]+[/\\]|\.json$|^\[\d+,/i.test(value) &&
    !isSentence(value)
  );
}
