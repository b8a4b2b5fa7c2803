import { thousands } from "../../text/numbers.ts";
import { type LinkedQuery, playgroundLink, readPlaygroundLink } from "../../text/playground-link.ts";
import { element } from "../dom.ts";
import type { Workbench } from "./workbench.ts";

/** The longest link that the page makes. Browsers and chat programs cut longer addresses. */
export const MAX_LINK = 16_000;
/** The longest that it opens. A query's page can link to a longer case than a visitor can share. */
const MAX_OPENED = 200_000;
/** Browsers limit how often a page may change its address. */
const REMEMBER_MS = 400;
const EXAMPLE: LinkedQuery = {
  selector: "$.trains[?(@.delay > 0)].to",
  document: `{
  "station": "Basel",
  "trains": [
    { "to": "Paris", "delay": 12 },
    { "to": "Milan", "delay": 0 },
    { "to": "Hamburg", "delay": "unknown" },
    { "to": "Vienna" }
  ]
}`,
};

/** Opens the case in the page's address, and keeps the visitor's own there, so that it survives a reload. */
export function followLinks(workbench: Workbench, pointOut: (library: string | undefined) => void): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  workbench.addEventListener("edit", () => {
    clearTimeout(timer);
    timer = setTimeout(() => remember(workbench), REMEMBER_MS);
  });
  const follow = () => {
    clearTimeout(timer);
    if (location.hash.length > MAX_OPENED) return refuse(workbench);
    const linked = readPlaygroundLink(location.hash);
    // Another fragment, such as the skip link's, leaves the fields alone.
    if (!linked && workbench.selector.text !== "") return;
    pointOut(linked?.library);
    void open(workbench, linked);
  };
  addEventListener("hashchange", follow);
  follow();
}

/** A link to the case in the fields, from the site's root. There is none for a case that is too long. */
export function linkTo({ selector, editor }: Workbench): string | undefined {
  const document = editor.text;
  const link = document.length <= MAX_LINK && playgroundLink({ selector: selector.text, document });
  return link && link.length <= MAX_LINK ? link : undefined;
}

function remember(workbench: Workbench): void {
  const link = linkTo(workbench) ?? playgroundLink({ selector: workbench.selector.text });
  history.replaceState(null, "", link.length <= MAX_LINK ? link.slice(link.indexOf("#")) : "#");
}

async function open(workbench: Workbench, linked: LinkedQuery | undefined): Promise<void> {
  const { selector, document = "", documentFile } = linked ?? EXAMPLE;
  const signal = workbench.dropWork();
  workbench.selector.text = selector;
  workbench.editor.text = document;
  workbench.showFault(undefined);
  const waits = !workbench.backend.runsLinks;
  element("#from-link").hidden = !(waits && linked);
  workbench.showNothing(waits ? "Press Run to see the answers." : "Loading…");
  if (documentFile) {
    const response = await fetch(`documents/${documentFile}`, { signal }).catch(() => undefined);
    const text = response?.ok ? await response.text().catch(() => undefined) : undefined;
    if (signal.aborted) return;
    if (text === undefined) {
      workbench.showNothing("The answers appear once there is a document.");
      return workbench.showFault(
        `The link's document could not be loaded. Open documents/${documentFile}, or paste it.`,
      );
    }
    workbench.editor.text = text;
  }
  if (!waits) await workbench.run(linked ? "link" : "example");
}

function refuse(workbench: Workbench): void {
  workbench.dropWork();
  workbench.showNothing("The link was not opened.");
  workbench.showFault(
    `This link is over the limit of ${thousands(MAX_OPENED)} characters. Ask for the document as a file, and open that.`,
  );
}
