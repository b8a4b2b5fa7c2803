import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Inputs, keepResult, keptResult, type ReuseSettings } from "../../adapters/reuse/stages.ts";
import { digestOf } from "../../core/digest.ts";
import { unlessFileError } from "../../core/errors.ts";
import { checksumOf, type Checksums } from "../../core/site-folder/checksums.ts";
import type { NamedQuery } from "../../corpus/query.ts";
import type { Column } from "../../results/compare/compare.ts";

/**
 * The queries' pages in a site's folder that need no rendering. Each is a stage, whose result is its checksum. There
 * are thousands, so their results are kept together.
 */
export class KeptPages {
  private readonly inputs: Inputs;
  /** Each page's checksum, by the digest of the page's own inputs. */
  private readonly earlier: Map<string, string> | undefined;
  private readonly paths = new Map<string, string>();

  /** `shared` is whatever else the pages depend on, such as their templates. */
  constructor(
    private readonly folder: string,
    private readonly queries: readonly NamedQuery[],
    private readonly columns: readonly Column[],
    shared: unknown[],
    private readonly settings: ReuseSettings,
  ) {
    const rows = columns.map(({ implementation }) => implementation);
    this.inputs = ["query pages", resolve(folder), rows, ...shared];
    this.earlier = keptResult<Map<string, string>>(this.inputs, settings)?.result;
  }

  /** The page of the query at an index, if the folder has just what would be rendered now. */
  readonly pageOf = (index: number, path: string): Uint8Array | undefined => {
    const key = this.digestAt(index);
    this.paths.set(key, path);
    const checksum = this.earlier?.get(key);
    const bytes = checksum && unlessFileError(() => readFileSync(join(this.folder, path)));
    return bytes && checksumOf(bytes) === checksum ? bytes : undefined;
  };

  /** Notes the pages of the site that has just been written. */
  save(checksums: Checksums): void {
    const result = new Map([...this.paths].map(([key, path]) => [key, checksums.get(path)]));
    keepResult(this.inputs, result, this.settings);
  }

  // A page shows its query and every answer to it, and links to the pages before and after.
  private digestAt(index: number): string {
    const { queries, columns } = this;
    const cells = columns.map(({ outcomes, varying, respellings }) => [
      outcomes[index],
      varying && (varying.get(index) ?? []),
      respellings?.get(index),
    ]);
    return digestOf([queries[index], queries[index - 1]?.id, queries[index + 1]?.id, ...cells]);
  }
}
