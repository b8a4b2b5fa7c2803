import { html } from "../../text/html.ts";
import { counted } from "../../text/numbers.ts";
import { reproduceCommand } from "../../text/shell.ts";
import { visible } from "../../text/visible.ts";
import { buildsHtml } from "../../views/playground-builds.ts";
import type { PlaygroundData } from "../../views/playground.ts";
import { draw, element } from "../dom.ts";
import type { BrowserBackend } from "./browser-backend.ts";
import { downloadBytes } from "./libraries/downloads.ts";
import type { Workbench } from "./workbench.ts";

type Libraries = PlaygroundData["libraries"];

const MAX_COMMAND_DOCUMENT = 2000;
const NEEDS_SERVER = "Browsers load WebAssembly only from a web server, and this page was opened as a file.";

/** A button for each language that loads on request, and the libraries that cannot run here. */
export class LibraryList {
  private readonly libraries: Libraries;
  private pointed: Libraries[number] | undefined;

  constructor(
    libraries: Libraries,
    private readonly backend: BrowserBackend,
    private readonly workbench: Workbench,
    private readonly onLoad: () => void,
  ) {
    const isFile = location.protocol === "file:";
    this.libraries = libraries.map((library) =>
      isFile && needsWasm(library) ? { ...library, inBrowser: { leftOut: NEEDS_SERVER } } : library,
    );
    const onRequest = this.libraries.filter(needsWasm);
    for (const label of new Set(onRequest.map(({ names }) => names.languageLabel))) {
      this.addButton(
        label,
        onRequest.filter(({ names }) => names.languageLabel === label),
      );
    }
    draw(element("#left-out"), buildsHtml(this.libraries));
    workbench.addEventListener("change", () => this.redraw());
  }

  /** Loads the library that a link names, and sets off its answers. */
  pointOut(id: string | undefined): void {
    this.pointed = this.libraries.find(({ implementation }) => implementation.id === id);
    if (this.pointed && needsWasm(this.pointed)) void this.load([this.pointed]);
  }

  private addButton(label: string, libraries: Libraries): void {
    const button = document.createElement("button");
    const builds = libraries.flatMap(({ inBrowser }) => ("build" in inBrowser! ? inBrowser.build : []));
    const count = counted(libraries.length, "library", "libraries");
    draw(button, html`Load ${label} <small>${count}, ${(downloadBytes(builds) / 1e6).toFixed(1)} MB</small>`);
    button.addEventListener("click", () => {
      if (button.ariaDisabled) return;
      // Unlike `disabled`, this keeps the focus where it is.
      button.ariaDisabled = "true";
      draw(button, html`Loading ${label}…`);
      void this.load(libraries).then(() => draw(button, html`${label} is loaded <small>${count}</small>`));
      void this.workbench.run();
    });
    element("#languages").append(button);
  }

  private load(libraries: Libraries): Promise<void> {
    const loading = this.backend.load(libraries);
    this.onLoad();
    return loading;
  }

  private redraw(): void {
    const { workbench, pointed } = this;
    const text = workbench.query?.document;
    const source =
      text !== undefined && text.length <= MAX_COMMAND_DOCUMENT ? { text } : { file: "document.json" };
    const command = (only?: string) => reproduceCommand(workbench.selector.text, source, { only });
    element("#query-command").textContent = command();

    const notice = element("#pointed");
    const reason = pointed && "leftOut" in pointed.inBrowser! ? pointed.inBrowser.leftOut : undefined;
    notice.hidden = reason === undefined;
    if (!pointed) return;
    const { names, implementation } = pointed;
    element("#answers").querySelector(`a[href="libraries/${names.file}.html"]`)?.classList.add("pointed");
    if (reason === undefined) return;
    draw(
      notice,
      html`<b>${names.name}</b> does not run in this page. ${visible(reason)} On your machine:
        <code>${command(implementation.id)}</code>`,
    );
  }
}

function needsWasm({ inBrowser }: Libraries[number]): boolean {
  return "build" in inBrowser! && inBrowser.wasm;
}
