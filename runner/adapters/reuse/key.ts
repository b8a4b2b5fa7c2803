import { createHash } from "node:crypto";
import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { remembering } from "../../core/memo.ts";
import { packagePath } from "../../core/package-root.ts";
import type { Query } from "../../corpus/query.ts";
import type { ReadyAdapter } from "../adapter.ts";
import type { Limits } from "../execute/limits.ts";
import { expand } from "../placeholders.ts";
import { programIdentity } from "../program-identity.ts";
import { which } from "../requirements.ts";
import { declaredPaths, pathVariablesOf } from "../sandbox/adapter-paths.ts";
import type { SandboxSettings } from "../sandbox/policy.ts";
import { stateInPlace } from "./in-place.ts";

const REMEMBERED_CHARACTERS = 16_000_000;
// Every library is asked much the same queries, so each key is worked out once for all of them.
const keysOn = remembering((document) => {
  const documentKey = digest(document);
  return remembering((selector) => digest(documentKey + selector), REMEMBERED_CHARACTERS);
}, REMEMBERED_CHARACTERS);

/** Changes with all that an adapter's outcomes depend on, the query aside. Undefined if that can change unseen. */
export function adapterKey(
  adapter: ReadyAdapter,
  { timeout, memory, replyLimit, bundledSelectors }: Limits & SandboxSettings,
): string | undefined {
  const readsElsewhere =
    declaredPaths(adapter).some(existsSync) || Object.keys(pathVariablesOf(adapter)).length > 0;
  if (readsElsewhere) return undefined;
  // Each build has a folder of its own.
  const code = adapter.runFolder === adapter.folder ? stateInPlace(adapter) : adapter.runFolder;
  if (code === undefined) return undefined;
  // A selector that runs as code can change later answers, which must not reach a run of the bundled corpus.
  const mayBeAltered = adapter.manifest.evaluatesCode === true && !bundledSelectors;
  const programs = executablesOf(adapter).map(
    (path) => path && [...programIdentity(path), statSync(path).mtimeMs],
  );
  const inputs = [adapter, programs, [timeout, memory, replyLimit], mayBeAltered];
  return digest(JSON.stringify([inputs, code, process.env.JAVA_HOME, ownCode()]));
}

/** Changes with jsonpath-compare's own code: the names of our bundle's files change with their contents. */
export function ownCode(): string[] {
  return readdirSync(packagePath("dist"));
}

/**
 * Whether the adapter's runtime or library can be replaced with no change to its key: a system package, or a program
 * behind a script such as a version manager's. Only its handshake shows that.
 */
export function mayChangeUnderKey(adapter: ReadyAdapter): boolean {
  const { kit, requires = [] } = adapter.manifest;
  const [program] = executablesOf(adapter);
  return !kit || requires.some(({ check }) => check) || program === undefined || isScript(program);
}

/** Changes with the selector and the document's text. */
export function queryKey({ selector, document }: Query): string {
  return keysOn(document)(selector);
}

// The program that the adapter starts, and then the tools that it requires.
function executablesOf(adapter: ReadyAdapter): (string | undefined)[] {
  const { manifest, runFolder, toolFolders } = adapter;
  const program = expand(adapter, manifest.command).command[0]!;
  return [
    which(program.includes("/") ? resolve(runFolder, program) : program, toolFolders),
    ...(manifest.requires ?? []).map(({ tool }) => which(tool, toolFolders)),
  ];
}

function isScript(path: string): boolean {
  const [descriptor, start] = [openSync(path, "r"), Buffer.alloc(2)];
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.toString() === "#!";
}

// UTF-8 would make one character of all lone surrogates.
function digest(text: string): string {
  return createHash("sha256").update(text, "utf16le").digest("base64url").slice(0, 22);
}
