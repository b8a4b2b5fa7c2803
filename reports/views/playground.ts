import type { InBrowser } from "../../runner/core/formats/browser.ts";
import type { Implementation } from "../../runner/core/formats/results.ts";
import type { LibraryName } from "./parts.ts";

/** Where a site keeps its libraries' builds for a browser. */
export const BUILDS_FOLDER = "playground/";

/** A library, as the playground's answers name it. */
export interface NamedLibrary {
  implementation: Implementation;
  names: LibraryName;
  hasPage: boolean;
}

/** What the playground's script is given. */
export interface PlaygroundData {
  /** Under `serve` none has `inBrowser`, since the server runs them all. */
  libraries: (NamedLibrary & { inBrowser?: InBrowser })[];
  /** Present under `serve`. */
  server?: { styleNonce: string };
}

/** The comparison of one query so far, drawn. */
export interface Update {
  /** The ids of the libraries that have yet to answer. */
  pending: string[];
  html: string;
  markdown: string;
}
