import type { Release } from "../../adapters/releases/registry.ts";
import { registryVersion } from "../../adapters/variants.ts";
import { InputError } from "../../core/errors.ts";
import type { Manifest } from "../../core/formats/manifest.ts";

/** Which releases to run. By default, all but pre-releases and withdrawn ones. */
export interface Choice {
  /** The first and the last. Either may be left open, and each runs even if it is a pre-release or withdrawn. */
  between?: { first?: string; last?: string };
  preReleases?: boolean;
  withdrawn?: boolean;
}

/** The listed releases that a choice takes in. */
export function chooseReleases(listed: Release[], choice: Choice, manifest: Manifest): Release[] {
  const { between: { first, last } = {}, preReleases, withdrawn } = choice;
  const [start, end] = [first, last].map((given) =>
    given === undefined ? undefined : placeOf(given, listed, manifest),
  );
  if (start !== undefined && end !== undefined && start > end)
    throw new InputError(`--between: ${first} is newer than ${last}; give the older one first`);

  const isWanted = (release: Release) =>
    (preReleases || !release.prerelease) && (withdrawn || !release.withdrawn);
  const chosen = listed.filter(
    (release, at) =>
      at === start || at === end || (at >= (start ?? 0) && at <= (end ?? Infinity) && isWanted(release)),
  );
  if (chosen.length > 0) return chosen;
  throw new InputError(
    `${manifest.package} has only pre-releases and withdrawn ones. Add --pre-releases or --withdrawn.`,
  );
}

function placeOf(given: string, listed: Release[], manifest: Manifest): number {
  const versions = listed.map(({ version }) => version);
  const place = versions.indexOf(registryVersion(given, manifest.versionPrefix));
  if (place >= 0) return place;
  throw new InputError(
    `--between: ${manifest.package} has no release ${given}. It has ${versions.join(", ")}.`,
  );
}
