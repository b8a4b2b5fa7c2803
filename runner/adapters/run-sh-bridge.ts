// Speaks our protocol for one of json-path-comparison's adapters. It is started in that adapter's folder.
import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import { closeSync, existsSync, openSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { execaSync, type SyncResult } from "execa";
import type { Outcome, Reading } from "../core/formats/outcome.ts";
import { PROTOCOL_VERSION, type Request } from "../core/formats/protocol.ts";
import { isJson } from "../core/json/parse.ts";
import { compact, elementTexts } from "../core/json/spans.ts";
import { judge, prepareDocument } from "../judge/index.ts";
import { encodeResults } from "../results/write.ts";
import { ErrorOutput } from "./execute/messages.ts";
import { which } from "./requirements.ts";

const SCRIPT = resolve("run.sh");
const SCALARS = existsSync("SINGLE_POSSIBLE_MATCH_RETURNED_AS_SCALAR");
// With either marker, a missing single match is exit code 3, so `null` can only be a value.
const SIGNALS_NOT_FOUND = ["", "_FOR_SCALAR"].some((suffix) =>
  existsSync(`NOT_FOUND_RETURNED_AS_ERROR${suffix}`),
);
// No spelling is taken by every library.
const SIMPLEST = ["$.a", "$['a']", "$.*", "a"];
const RUN_OPTIONS = { encoding: "buffer", reject: false, maxBuffer: 200 * 1024 * 1024 } as const;
const UNPASSABLE: Outcome = { kind: "not-run", message: "the selector cannot be passed as an argument" };

const unusable = whyUnusable();
if (unusable) {
  console.error(unusable);
  process.exit(1);
}
console.log(JSON.stringify({ protocol: PROTOCOL_VERSION, version: "unknown" }));
for await (const line of createInterface({ input: process.stdin })) {
  const { id, selector, document } = JSON.parse(line) as Required<Request>;
  console.log(encodeResults({ id, ...outcomeOf(selector, document) }));
}

// A script without its interpreter or its dependencies would otherwise be shown as a library that fails on
// everything, and would vote so.
function whyUnusable(): string | undefined {
  if (!which(SCRIPT)) return "run.sh is not executable";
  const printed = new ErrorOutput();
  for (const selector of SIMPLEST) {
    const { code, exitCode, timedOut, stdout, stderr } = run(selector, '{"a":1}', 5000);
    if (code === "ENOENT") return "the interpreter of run.sh is not installed";
    if (timedOut || (exitCode === 0 && isJson(textOf(stdout)))) return undefined;
    if (selector === SIMPLEST[0]) printed.add(Buffer.from(`${textOf(stdout)}\n${textOf(stderr)}`));
  }
  return `run.sh cannot answer even ${SIMPLEST[0]}: ${printed.cause() ?? "it printed nothing"}`;
}

function outcomeOf(selector: string, document: string): Outcome {
  if (/\0|\p{Cs}/u.test(selector)) return UNPASSABLE;
  const result = run(selector, document);
  const { code, exitCode, signal, stdout, stderr } = result;
  if (code === "E2BIG") return UNPASSABLE;
  if (result.isMaxBuffer) return { kind: "bad-output", message: "its output passed the size limit" };
  if (code !== undefined) throw result;
  if (exitCode === 0) {
    const text = textOf(stdout);
    if (!isUtf8(stdout) || !isJson(text)) return { kind: "bad-output", message: "its output is not JSON" };
    return answerOf(compact(text), selector);
  }
  const printed = `${textOf(stderr)}\n${textOf(stdout)}`.trim();
  const message = printed || (signal ? `it was killed by ${signal}` : `it exited with code ${exitCode}`);
  return { kind: exitCode === 2 ? "syntax-error" : exitCode === 3 ? "not-found" : "error", message };
}

// Standard input is a file, as those scripts expect: /dev/stdin cannot be opened on the socket that Node would use.
function run(selector: string, document: string, timeout?: number): SyncResult<typeof RUN_OPTIONS> {
  const path = join(tmpdir(), `jsonpath-compare-${randomUUID()}.json`);
  writeFileSync(path, document, { flag: "wx", mode: 0o600 });
  const input = openSync(path, "r");
  unlinkSync(path);
  try {
    return execaSync(SCRIPT, [selector], { ...RUN_OPTIONS, stdin: input as 0, timeout });
  } finally {
    closeSync(input);
  }
}

function textOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString();
}

function answerOf(output: string, selector: string): Outcome {
  const scalar: Reading = { kind: "values", values: [output] };
  if (output.startsWith("[")) {
    const list: Reading = { kind: "values", values: elementTexts(output) };
    if (!SCALARS) return list;
    const singular = isSingular(selector);
    if (singular !== undefined) return singular ? scalar : list;
    return { kind: "ambiguous", readings: [list, scalar] };
  }
  if (output === "null" && !(SCALARS && SIGNALS_NOT_FOUND)) {
    if (SCALARS && isSingular(selector) === false) return { kind: "not-found" };
    return { kind: "ambiguous", readings: [{ kind: "not-found" }, SCALARS ? scalar : { kind: "error" }] };
  }
  return SCALARS ? scalar : { kind: "bad-output", message: "its output is not a list" };
}

// These adapters cannot say whether their library took the path as definite. The grammar says, if it is valid.
function isSingular(selector: string): boolean | undefined {
  const { answer } = judge(selector, prepareDocument("null"));
  return answer.valid ? answer.singular : undefined;
}
