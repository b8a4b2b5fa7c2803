import type { Adapter } from "../../adapters/adapter.ts";
import { implementationOf } from "../../adapters/implementation.ts";
import { prepareAdapters } from "../../adapters/prepare.ts";
import { detectSandbox } from "../../adapters/sandbox/detect.ts";
import { InputError } from "../../core/errors.ts";
import type { EngineUsed } from "../../core/formats/migration.ts";
import type { ToolUse } from "../../core/formats/tool.ts";
import { RFC_SIDE } from "../../core/formats/translation.ts";
import { requireSupportedPlatform } from "../../core/platform.ts";
import { SILENT } from "../../core/progress.ts";
import { rfcSide, type Side } from "../../dialects/side.ts";
import { inWriting } from "../../dialects/writing.ts";
import type { Engine } from "../../projects/engines/known.ts";
import { selectsSomething } from "../../results/relation/readings.ts";
import { jobsOf, reportSkips, type Settings } from "../pipeline.ts";
import { LibrarySide } from "../translate/library-side.ts";
import { engineReport, type Started } from "./report.ts";
import { remembering } from "./remembering.ts";
import { type Release, releaseFor } from "./release.ts";

/** An engine that was asked to start. It has no `side` if it cannot run here, and its report's `note` says why. */
export interface RunningEngine {
  side?: Side;
  /** Its name in a sentence. A stand-in's says that it is one. */
  name: string;
  report: EngineUsed;
  /** For a tool: what its file says of the place where the selector stands. */
  use?: ToolUse;
  /** The project's version is unknown or could not be had, so another ran. */
  isOtherVersion?: boolean;
}

/** Starts a project's engines at the project's versions, each when it is first needed, and only once. */
export class RunningEngines {
  private readonly engines = new Map<string, Promise<RunningEngine>>();
  private readonly releases = new Map<string, Promise<Started>>();
  private readonly sides: LibrarySide[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly settings: Settings,
    /** Why an engine cannot run is said only in its report, and not in a warning too. */
    private readonly isQuiet = false,
  ) {
    // The sandbox is tested in a process of its own, which can run while the engines are being worked out.
    if (settings.sandbox !== false) void detectSandbox();
  }

  get(engine: Engine): Promise<RunningEngine> {
    const key = JSON.stringify(engine);
    if (!this.engines.has(key)) this.engines.set(key, this.run(engine));
    return this.engines.get(key)!;
  }

  stop(): void {
    for (const side of this.sides) side.stop();
  }

  private async run(engine: Engine): Promise<RunningEngine> {
    const { id, because, isGuess } = engine;
    if (id === RFC_SIDE) return { side: rfcSide, name: "RFC 9535", report: { id, because, guess: isGuess } };
    const release = await releaseFor(engine, this.settings.implementations);
    const key = `${id} ${release.locked?.id}`;
    if (!this.releases.has(key)) {
      // Builds of one kit share a folder, so they take turns.
      const started = this.queue.then(() => this.startBest(id, release));
      this.queue = started.catch(() => {});
      this.releases.set(key, started);
    }
    const started = await this.releases.get(key)!;
    const report = engineReport(engine, release, started);
    const name = release.usual.tool?.file.name ?? id;
    return {
      side: started.side,
      name: report.standIn ? `The stand-in for ${name}` : name,
      report,
      use: release.usual.tool?.use,
      isOtherVersion: Boolean(
        engine.dependency?.unknown ||
        release.isOutOfReach ||
        started.lockedFault ||
        (release.locked ?? release.usual).tool?.mayDiffer,
      ),
    };
  }

  private async startBest(id: string, { usual, locked }: Release): Promise<Started> {
    if (!locked) return this.start(id, usual, false);
    const first = await this.start(id, locked, locked.version !== undefined);
    return first.side ? first : { ...(await this.start(id, usual, false)), lockedFault: first.fault };
  }

  private async start(id: string, adapter: Adapter, isUntried: boolean): Promise<Started> {
    requireSupportedPlatform();
    const { install, progress = SILENT } = this.settings;
    if (install)
      await (await import("../../adapters/toolchains/install.ts")).installToolchains([adapter], progress);
    const { ready, skipped } = await prepareAdapters(
      [adapter],
      jobsOf(this.settings),
      progress,
      this.settings,
    );
    if (!this.isQuiet) reportSkips(skipped, 1, this.settings);
    if (!ready[0]) {
      const { reason, hint, log } = skipped[0]!;
      const wayOut = this.isQuiet ? [hint, log && `Log: ${log}`].filter(Boolean).join(" ") : "";
      return { fault: wayOut ? `${reason.replace(/\.?$/, ".")} ${wayOut}` : reason };
    }

    const side = new LibrarySide({ ...ready[0], id }, this.settings);
    this.sides.push(side);
    try {
      const { version } = implementationOf(adapter, await side.start());
      // Our adapter was written for another release. If it does not fit this one, every selector would seem broken.
      const simplest = [{ selector: inWriting("$.a", side.written), document: '{"a":1}' }];
      if (isUntried && !(await side.ask(simplest)).some(selectsSomething))
        return { fault: "our adapter does not work with it" };
      return { side: remembering(side), version, notice: adapter.tool?.notice };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { fault: error.message };
    }
  }
}
