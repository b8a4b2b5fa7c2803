import type { Handshake } from "../core/formats/protocol.ts";
import type { Implementation } from "../core/formats/results.ts";
import type { Adapter } from "./adapter.ts";

/** What results say about an adapter's library. */
export function implementationOf(
  { id, manifest, mode, localPath }: Adapter,
  { version, runtime }: Pick<Handshake, "version" | "runtime">,
): Implementation {
  const { name, language, category, votes = true, homepage, note, evaluatesCode, options } = manifest;
  const install = manifest.install
    ?.replaceAll("{package}", () => manifest.package ?? name)
    .replaceAll("{version}", () => version);
  return {
    id,
    name,
    language,
    category,
    version,
    votes,
    homepage,
    note,
    evaluatesCode,
    options,
    install,
    runtime,
    mode,
    revision: manifest.revision,
    localPath,
  };
}
