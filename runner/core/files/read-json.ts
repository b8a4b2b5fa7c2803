import * as v from "valibot";
import { JsonSyntaxError, parseJson } from "../json/parse.ts";
import { elementSpans, memberSpans, nestsDeeperThan } from "../json/spans.ts";
import { MAX_DEPTH } from "../json/value.ts";
import type { Source } from "./source.ts";

/** The plain value of a JSON source. Numbers may be rounded: take user data from the text. */
export function readJson(source: Source, maxDepth = MAX_DEPTH): unknown {
  try {
    if (!nestsDeeperThan(source.text, maxDepth)) return JSON.parse(source.text);
  } catch {
    // The built-in parser is quick, and ours can say what is wrong and where.
  }
  if (source.text.trim() === "") throw source.error(0, "is empty, where JSON was expected");
  try {
    parseJson(source.text);
  } catch (error) {
    if (error instanceof JsonSyntaxError) throw source.error(error.offset, error.message);
    throw error;
  }
  throw source.error(0, "cannot be read as JSON");
}

/** Checks a JSON source's value against its format, and blames the place of the first fault. */
export function validateJson<Schema extends v.GenericSchema>(
  schema: Schema,
  source: Source,
  value: unknown = readJson(source),
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw source.error(offsetOf(source.text, keysOf(issue)), describeIssue(issue));
}

/** A validation fault in plain words. */
export function describeIssue(issue: v.BaseIssue<unknown>): string {
  const field = keysOf(issue).join(".");
  if (field && issue.input === undefined) return `"${field}" is missing`;
  const subject = field ? `"${field}"` : "this";
  if (issue.kind === "validation") return `${subject} ${issue.message.replace(/^Invalid/, "has an invalid")}`;
  const nouns: Record<string, string> = {
    string: "a string",
    number: "a number",
    boolean: "true or false",
    Array: "a list",
    Object: "an object",
  };
  const received = issue.received.length > 60 ? `${issue.received.slice(0, 60)}…` : issue.received;
  return `${subject} must be ${nouns[issue.expected ?? ""] ?? issue.expected}, not ${nouns[received] ?? received}`;
}

/** The path to the value that a validation fault is about. */
export function keysOf(issue: v.BaseIssue<unknown>): (string | number)[] {
  return issue.path?.map((item) => item.key as string | number) ?? [];
}

// The offset of the value at a path, or of the nearest ancestor that exists.
function offsetOf(text: string, keys: (string | number)[]): number {
  let offset = text.search(/\S/);
  for (const key of keys) {
    const container = text[offset];
    const span =
      container === "{"
        ? memberSpans(text, offset).get(String(key))
        : container === "["
          ? elementSpans(text, offset)[Number(key)]
          : undefined;
    if (!span) break;
    offset = span.start;
  }
  return offset;
}
