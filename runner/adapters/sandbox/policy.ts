import { InputError } from "../../core/errors.ts";
import type { Progress } from "../../core/progress.ts";
import type { Adapter, Skip } from "../adapter.ts";
import { detectSandbox } from "./detect.ts";
import type { Confinement } from "./sandbox.ts";

/** Whether to confine adapters. */
export interface SandboxSettings {
  /**
   * true confines every adapter, and fails if that is not possible. false confines none. By default, an adapter is
   * confined if its manifest asks for that and a sandbox works here.
   */
  sandbox?: boolean;
  /** The selectors are the project's own, so an unconfined library that evaluates code needs no warning. */
  bundledSelectors?: boolean;
  /** The selectors may be a stranger's, so such a library does not run unconfined unless `sandbox` is false. */
  strangersSelectors?: boolean;
}

const ADVICE = "See docs/reference/confinement.md.";
const warned = new WeakMap<Progress, Set<string>>();

/** How an adapter will run. Fails if confinement is demanded and does not work. */
export async function confinementOf(adapter: Adapter, { sandbox }: SandboxSettings): Promise<Confinement> {
  if (sandbox === false) return { reason: "--no-sandbox was given" };
  // An adapter whose manifest does not ask may need files or a network that the sandbox would hide.
  if (!sandbox && !adapter.manifest.sandbox) return { reason: "the manifest does not ask for it" };
  const detected = await detectSandbox();
  if (sandbox && !detected.sandbox) {
    throw new InputError(
      `--sandbox: libraries cannot be confined here: ${detected.reason}. ${adviceFor(detected.remedy)}`,
    );
  }
  return detected;
}

/** Why an adapter must not be given a stranger's selectors here, if it must not. */
export function refusalOf(
  adapter: Adapter,
  { sandbox, strangersSelectors }: SandboxSettings,
): Skip | undefined {
  const { id, manifest, version, confinement } = adapter;
  if (!strangersSelectors || sandbox === false || confinement?.sandbox) return undefined;
  // Only the pinned release is known to run no code, and a stranger can choose another in a lock file.
  if (!manifest.evaluatesCode && version === undefined) return undefined;
  const risk = manifest.evaluatesCode
    ? "it can run a selector as code"
    : "this release may run a selector as code";
  return {
    id,
    reason: `${risk}, and there is no sandbox (${confinement?.reason}). If you trust the project, add --trust-selectors`,
    hint: adviceFor(confinement?.remedy),
  };
}

/** What to try when an adapter cannot start, if its sandbox may be the cause. */
export function startHint({ confinement }: Adapter): string | undefined {
  if (!confinement?.sandbox) return undefined;
  return `It ran confined. If it starts with --no-sandbox, add the files that it needs to "readPaths". ${ADVICE}`;
}

/** Whether a library would run the user's selectors as code, unconfined, though the user did not ask for that. */
export function isExposed(
  { manifest, confinement }: Adapter,
  { sandbox, bundledSelectors }: SandboxSettings,
): boolean {
  return sandbox !== false && !bundledSelectors && manifest.evaluatesCode === true && !confinement?.sandbox;
}

/** Names the libraries that will run the user's selectors as code, unconfined. Each is named once. */
export function warnOfUnconfined(
  adapters: readonly Adapter[],
  settings: SandboxSettings,
  progress: Progress,
): void {
  const named = warned.get(progress) ?? new Set();
  warned.set(progress, named);
  const exposed = adapters.filter((adapter) => isExposed(adapter, settings) && !named.has(adapter.id));
  if (exposed.length === 0) return;
  const ids = exposed.map(({ id }) => id);
  for (const id of ids) named.add(id);
  const reasons = new Set(exposed.map(({ confinement }) => confinement?.reason));
  const remedy = exposed.map(({ confinement }) => confinement?.remedy).find(Boolean);
  progress.warn(
    `Warning: ${ids.join(", ")} can run a selector as code, with access to your files and network. ` +
      `There is no confinement: ${[...reasons].join("; ")}. Run only selectors that you trust. ${adviceFor(remedy)}`,
  );
}

function adviceFor(remedy: string | undefined): string {
  return remedy ? `${remedy} ${ADVICE}` : ADVICE;
}
