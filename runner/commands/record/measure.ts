import type { Adapter } from "../../adapters/adapter.ts";
import { prepareAdapters } from "../../adapters/prepare.ts";
import type { Recording } from "../../adapters/record/entry.ts";
import { isPacked } from "../../adapters/record/packed.ts";
import { Recorder } from "../../adapters/record/recorder.ts";
import type { Shelf } from "../../adapters/record/shelf.ts";
import { InputError } from "../../core/errors.ts";
import { SILENT } from "../../core/progress.ts";
import type { NamedQuery } from "../../corpus/query.ts";
import {
  adaptersToRun,
  askPrepared,
  jobsOf,
  reportSkips,
  toolsAmong,
  type RunOutcomes,
  type Settings,
} from "../pipeline.ts";

/** A run of the bundled corpus, and the files of the record that it would write. */
export interface Measured {
  outcomes: RunOutcomes;
  /** The selected rows that have a file of their own. */
  owners: Adapter[];
  /** By id, for those that ran to the end. */
  recordings: Map<string, Recording>;
  /** By id, why the others did not. */
  unfinished: Map<string, string>;
}

/** Runs the selected libraries for the record. Nothing is written to it. */
export async function measure(
  queries: readonly NamedQuery[],
  settings: Settings,
  shelf: Shelf,
): Promise<Measured> {
  const { progress = SILENT } = settings;
  if (isPacked())
    throw new InputError(
      "the record of an installed package is read-only: record and check it in a clone of the repository",
    );
  const adapters = withOwners(await adaptersToRun(settings), shelf);
  const { ready, skipped } = await prepareAdapters(adapters, jobsOf(settings), progress, settings);
  reportSkips(skipped, ready.length, settings);

  const owners = adapters.filter((adapter) => shelf.ownerOf(adapter)?.id === adapter.id);
  const recorders = new Map<string, Recorder>();
  const tools = toolsAmong(adapters);
  const outcomes = await askPrepared(
    { ready, skipped, tools },
    queries,
    {
      ...settings,
      through(adapter, library) {
        if (!owners.some(({ id }) => id === adapter.id)) return undefined;
        const recorder = new Recorder(library, settings, shelf.lookUp(adapter).recording);
        return recorders.set(adapter.id, recorder).get(adapter.id);
      },
    },
    true,
  );

  const measured: Measured = { outcomes, owners, recordings: new Map(), unfinished: new Map() };
  for (const { id } of owners) {
    const reason = outcomes.skipped.find((skip) => skip.id === id)?.reason ?? recorders.get(id)!.gaveUp;
    if (reason === undefined) measured.recordings.set(id, recorders.get(id)!.recording!);
    else measured.unfinished.set(id, reason);
  }
  return measured;
}

// A twin's answers are in its owner's file, so the owner must run. A library brings the modes that share its pin.
function withOwners(adapters: Adapter[], shelf: Shelf): Adapter[] {
  const ids = new Set(adapters.map(({ id }) => id));
  const owners = new Set(adapters.map((adapter) => shelf.ownerOf(adapter)?.id));
  const added = shelf.rows.filter(
    ({ id, mode }) => !ids.has(id) && (owners.has(id) || (mode && ids.has(mode.of))),
  );
  return [...adapters, ...added.map(({ runFolder, isRecorded, ...adapter }) => adapter)];
}
