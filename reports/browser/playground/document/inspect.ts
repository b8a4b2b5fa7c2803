import { InputError } from "../../../../runner/core/errors.ts";
import { Source } from "../../../../runner/core/files/source.ts";
import type { Span } from "../../../../runner/core/json/spans.ts";
import type { JsonText } from "../../../../runner/core/json/value.ts";
import { parseDocument } from "../../../../runner/corpus/parse-document.ts";
import { judge, prepareDocument } from "../../../../runner/judge/index.ts";
import { visible } from "../../../text/visible.ts";
import { spansOf } from "./spans.ts";

/** Something wrong with a document, and where. */
export interface Problem {
  message: string;
  offset: number;
}

/** What the editor shows about its text. Offsets count each line break as one character, as the editor does. */
export type Inspection =
  { fault: Problem } | { json: JsonText; warnings: Problem[]; marks: Span[]; selected: number };

const NAME = "document";
const MAX_MARKS = 2000;

/** Reads JSON or YAML, and finds the nodes in it that the RFC selects. */
export async function inspect(selector: string, text: string): Promise<Inspection> {
  if (text.trim() === "")
    return { fault: { message: "The document is empty. Type or paste JSON or YAML.", offset: 0 } };
  const shown = text.replace(/\r\n?/g, "\n");
  const warnings: Problem[] = [];
  try {
    const json = await parseDocument(new Source(NAME, text), (warning) =>
      warnings.push(problemOf(warning, shown)),
    );
    const { answer } = judge(selector, prepareDocument(json));
    const paths = [...new Set(answer.valid && !answer.unspecified ? answer.paths : [])];
    const marks = spansOf(paths.slice(0, MAX_MARKS), shown, json === text.trim() ? "json" : "yaml");
    return { json, warnings, marks, selected: paths.length };
  } catch (error) {
    if (error instanceof InputError) return { fault: problemOf(error.message, shown) };
    throw error;
  }
}

/** A file's text for the editor, which knows no file names: as JSON, where only its name says how to read it. */
export async function editableText(name: string, text: string): Promise<string> {
  const read = (as: string) => parseDocument(new Source(as, text)).catch(() => undefined);
  return (await read(NAME)) === undefined ? ((await read(name)) ?? text) : text;
}

function problemOf(report: string, shown: string): Problem {
  const [, line, column, cause] = /^\w+:(\d+):(\d+): (.*)/s.exec(report) ?? [];
  if (cause === undefined) return { message: visible(report), offset: 0 };
  const before = shown.split("\n", Number(line) - 1).reduce((sum, { length }) => sum + length + 1, 0);
  const offset = Math.min(shown.length, before + Number(column) - 1);
  return { message: `Line ${line}, column ${column}: ${visible(cause)}`, offset };
}
