import type { PlaygroundData } from "../../views/playground.ts";
import { element, pageData } from "../dom.ts";
import { BrowserBackend } from "../playground/browser-backend.ts";
import { acceptFiles } from "../playground/document/open-file.ts";
import { LibraryList } from "../playground/library-list.ts";
import { followLinks } from "../playground/link.ts";
import { OwnWorker } from "../playground/own-worker.ts";
import { ServerBackend } from "../playground/server-backend.ts";
import { enableSharing } from "../playground/sharing.ts";
import { Translator } from "../playground/translator.ts";
import { Workbench } from "../playground/workbench.ts";
import type { JudgeCalls } from "../workers/playground-judge.ts";

const data = pageData() as PlaygroundData;
const judge = new OwnWorker<JudgeCalls>("assets/playground-judge.js");
const backend = data.server ? new ServerBackend(data.libraries) : new BrowserBackend(data.libraries, judge);
const workbench = new Workbench(backend, judge, data.server?.styleNonce);
const translator = new Translator(backend, workbench);
const list =
  backend instanceof BrowserBackend
    ? new LibraryList(data.libraries, backend, workbench, () => translator.listSides())
    : undefined;

enableSharing(workbench, data.server === undefined && location.protocol !== "file:");
acceptFiles(workbench, judge);
followLinks(workbench, (id) => list?.pointOut(id));

element("#case").addEventListener("keydown", (event) => {
  const inSelector = event.target === workbench.selector.element && !event.shiftKey;
  if (event.key !== "Enter" || event.isComposing || !(inSelector || event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  void workbench.run();
});
