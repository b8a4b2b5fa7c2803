import { sample } from "./bench.mjs";
import { NotJson, stringify } from "./stringify.mjs";

/**
 * What an adapter module exports. Only `query` is required.
 * @typedef {object} Adapter
 * @property {(compiled: unknown, document: unknown) => unknown} query
 *   Returns the matches: an array, an iterator or a promise of an array. Without `compile` it gets the selector.
 * @property {(selector: string) => unknown} [compile] The library's compile step. What it throws is a syntax error.
 * @property {(selector: string) => unknown} [check]
 *   The library's parser, where `query` takes only text. It is asked after a failure, to classify it.
 * @property {(error: unknown) => ErrorKind | undefined} [classify] The kind of an error that `query` threw.
 * @property {(result: unknown, compiled: unknown, document: unknown) => Outcome} [reshape]
 *   What a result means, and what was `returned`. Without it, the library is reported to return a list.
 * @property {(compiled: unknown, document: unknown) => unknown} [paths] One path for each match.
 * @property {(text: string) => unknown} [parseDocument] Replaces JSON.parse.
 * @property {(selector: string, version: string) => boolean} [onlyReads]
 *   Whether this release of the library is sure not to write to the document. See shared-document.mjs.
 * @property {string} [version] Replaces the version of the manifest's `package`.
 * @property {Record<string, Partial<Adapter>>} [modes] For each mode in the manifest, the exports that it replaces.
 *
 * @typedef {"syntax-error" | "runtime-error" | "error"} ErrorKind
 * @typedef {{ kind: string, values?: unknown, returned?: string, readings?: Outcome[], message?: string }} Outcome
 * @typedef {{ id: number, selector: string, document: string, paths?: false, bench?: import("./bench.mjs").Plan }} Request
 */

/**
 * The reply line for one request.
 * @param {Adapter} adapter
 * @param {Request} request
 */
export async function answer(adapter, request) {
  const { id, selector } = request;
  /** @type {(kind: string, error: unknown) => string} */
  const failure = (kind, error) => JSON.stringify({ id, kind, message: messageOf(error) });

  let document, compiled, outcome;
  try {
    document = (adapter.parseDocument ?? JSON.parse)(request.document);
  } catch (error) {
    return failure("not-run", `the document cannot be parsed: ${messageOf(error)}`);
  }
  try {
    compiled = adapter.compile ? adapter.compile(selector) : selector;
  } catch (error) {
    return failure(isStackOverflow(error) ? "error" : "syntax-error", error);
  }
  try {
    const result = await evaluate(adapter, compiled, document);
    outcome = adapter.reshape
      ? adapter.reshape(result, compiled, document)
      : { kind: "values", values: result, returned: "list" };
  } catch (error) {
    return failure(kindOf(adapter, error, selector), error);
  }

  let reply;
  try {
    if (outcome.kind === "values" && !Array.isArray(outcome.values)) {
      const type = outcome.values === null ? "null" : typeof outcome.values;
      return failure("bad-output", `the result is not a list (${type})`);
    }
    reply = stringify({ id, ...outcome });
  } catch (error) {
    if (error instanceof NotJson && error.infinite && overflows(document)) {
      return failure("not-run", "the document has a number that JSON.parse turns into Infinity");
    }
    return failure("bad-output", error);
  }

  const extras = JSON.stringify({
    paths: request.paths === false ? undefined : await pathsOf(adapter, compiled, document, outcome),
    timing: await timingOf(adapter, compiled, document, request),
  });
  return extras === "{}" ? reply : `${reply.slice(0, -1)},${extras.slice(1)}`;
}

/** @type {(adapter: Adapter, compiled: unknown, document: unknown) => unknown} */
function evaluate(adapter, compiled, document) {
  const result = adapter.query(compiled, document);
  const lazy = typeof (/** @type {Iterator<unknown> | undefined} */ (result)?.next) === "function";
  return lazy ? [.../** @type {Iterable<unknown>} */ (result)] : result;
}

/** @type {(adapter: Adapter, error: unknown, selector: string) => ErrorKind} */
function kindOf(adapter, error, selector) {
  try {
    adapter.check?.(selector);
  } catch (rejection) {
    return isStackOverflow(rejection) ? "error" : "syntax-error";
  }
  return adapter.classify?.(error) ?? (adapter.compile || adapter.check ? "runtime-error" : "error");
}

/**
 * Paths are an extra: when the second call fails or does not match the first, the values still stand.
 * @type {(adapter: Adapter, compiled: unknown, document: unknown, outcome: Outcome) => Promise<unknown>}
 */
async function pathsOf(adapter, compiled, document, { values }) {
  if (!adapter.paths || !Array.isArray(values)) return undefined;
  /** @param {unknown} step */
  const isStep = (step) => typeof step === "string" || Number.isFinite(step);
  /** @param {unknown} path */
  const isPath = (path) => typeof path === "string" || (Array.isArray(path) && [...path].every(isStep));
  try {
    const paths = [.../** @type {Iterable<unknown>} */ (await adapter.paths(compiled, document))];
    return paths.length === values.length && paths.every(isPath) ? paths : undefined;
  } catch {
    return undefined;
  }
}

/** @type {(adapter: Adapter, compiled: unknown, document: unknown, request: Request) => Promise<unknown>} */
async function timingOf(adapter, compiled, document, { selector, bench }) {
  if (!bench) return undefined;
  const { compile } = adapter;
  try {
    return {
      compileNs: compile && (await sample(() => compile(selector), bench)),
      evaluateNs: await sample(() => evaluate(adapter, compiled, document), bench),
    };
  } catch {
    // A call that fails when repeated has no time.
    return undefined;
  }
}

/** @param {unknown} document */
function overflows(document) {
  try {
    stringify(document);
    return false;
  } catch (error) {
    return error instanceof NotJson && error.infinite;
  }
}

/** @param {unknown} error */
function isStackOverflow(error) {
  return error instanceof RangeError && error.message.includes("call stack");
}

/** @param {unknown} error */
function messageOf(error) {
  if (isStackOverflow(error)) return "stack overflow";
  try {
    return String(/** @type {Error | undefined} */ (error)?.message || error);
  } catch {
    return "it threw a value that cannot be shown";
  }
}
