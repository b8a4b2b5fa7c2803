import { proxy } from "comlink";
import { arrivals } from "../../../runner/core/arrivals.ts";
import type { TranslateRequest } from "../../../runner/core/formats/playground.ts";
import type { Translation } from "../../../runner/core/formats/translation.ts";
import type { Query } from "../../../runner/corpus/query.ts";
import type { NamedLibrary, PlaygroundData, Update } from "../../views/playground.ts";
import type { JudgeCalls } from "../workers/playground-judge.ts";
import type { TranslateCalls } from "../workers/playground-translate.ts";
import type { Backend } from "./backend.ts";
import { askEach, columnOf } from "./libraries/ask.ts";
import { downloadBytes } from "./libraries/downloads.ts";
import { BrowserLibrary } from "./libraries/library.ts";
import { OwnWorker } from "./own-worker.ts";

const PAUSE_MS = 50;
const STARTS_AT_A_TIME = 3;

/** The libraries that run in this browser, each in a sandbox. */
export class BrowserBackend implements Backend {
  readonly typingMs = 0;
  readonly maxDocumentMb = 1;
  readonly runsLinks = true;

  private readonly loaded = new Map<string, { library: BrowserLibrary; started: Promise<unknown> }>();
  private readonly translator = new OwnWorker<TranslateCalls>("assets/playground-translate.js");
  private strangersSelector: string | undefined;

  constructor(
    private readonly all: PlaygroundData["libraries"],
    private readonly judge: OwnWorker<JudgeCalls>,
  ) {
    void this.load(all.filter(({ inBrowser }) => "build" in inBrowser! && !inBrowser.wasm));
  }

  get libraries(): NamedLibrary[] {
    return this.all.filter(({ implementation }) => this.loaded.has(implementation.id));
  }

  /** Adds libraries. The smallest starts alone, so that the first answer waits for few bytes. */
  async load(wanted: PlaygroundData["libraries"]): Promise<void> {
    const added = wanted
      .flatMap(({ implementation, inBrowser }) =>
        "build" in inBrowser! && !this.loaded.has(implementation.id)
          ? new BrowserLibrary(implementation, inBrowser)
          : [],
      )
      .sort((a, b) => downloadBytes([a.build]) - downloadBytes([b.build]));
    const starts: Promise<unknown>[] = [];
    for (const [at, library] of added.entries()) {
      const turn = starts[Math.max(0, at - STARTS_AT_A_TIME)] ?? Promise.resolve();
      // A failure shows in the library's cell.
      starts.push(turn.then(() => library.start()).catch(() => {}));
      this.loaded.set(library.implementation.id, { library, started: starts[at]! });
    }
    await Promise.all(starts);
  }

  async *ask(query: Query, signal: AbortSignal, isFromLink: boolean): AsyncGenerator<Update> {
    this.forgetStranger(query.selector, isFromLink);
    const { libraries } = this;
    await this.judge.call((judge) => judge.begin(query, libraries), signal);
    const columns = libraries.map(async ({ implementation }, at) => ({
      at,
      ...(await columnOf(await this.started(implementation.id), query, signal)),
    }));
    for await (const arrived of arrivals(columns, PAUSE_MS)) {
      yield await this.judge.call((judge) => judge.add(arrived), signal);
    }
  }

  translate(request: TranslateRequest, signal: AbortSignal): Promise<Translation> {
    const hung = new Set<string>();
    const ask = async (id: string, queries: readonly Query[]) =>
      askEach(await this.started(id), queries, hung, signal);
    return this.translator.call((translator) => translator.translate(request, proxy(ask)), signal);
  }

  private async started(id: string): Promise<BrowserLibrary> {
    const { library, started } = this.loaded.get(id)!;
    await started;
    return library;
  }

  // A selector that ran as code may have tampered with its library, to falsify the answers to later ones.
  private forgetStranger(selector: string, isFromLink: boolean): void {
    if (selector === this.strangersSelector) return;
    if (this.strangersSelector !== undefined) {
      for (const { library } of this.loaded.values())
        if (library.implementation.evaluatesCode) library.renew();
    }
    this.strangersSelector = isFromLink ? selector : undefined;
  }
}
