import { progress, table } from "../runner/cli/terminal.ts";

/** The benchmark's table: each measure beside its target. */
export class Figures {
  missed = false;
  private readonly rows = [["Measure", "Figures", "Result", "Target", ""]];

  /** A time that should be at most so many times another. */
  ratio(name: string, ms: number, againstMs: number, most: number, remark = ""): void {
    const figures = `${duration(ms)} against ${duration(againstMs)}${remark}`;
    this.add(name, figures, `${(ms / againstMs).toFixed(2)}×`, `≤ ${most}×`, ms / againstMs <= most);
  }

  /** A time that should be at least so many times quicker than another. */
  speedUp(name: string, ms: number, againstMs: number, least: number): void {
    const figures = `${duration(ms)} against ${duration(againstMs)}`;
    this.add(
      name,
      figures,
      `${(againstMs / ms).toFixed(1)}× quicker`,
      `≥ ${least}×`,
      againstMs / ms >= least,
    );
  }

  /** An amount that should be at most a limit. */
  amount(name: string, value: number, most: number, unit: string, remark = ""): void {
    this.add(name, remark, `${value.toFixed(0)} ${unit}`, `≤ ${most} ${unit}`, value <= most);
  }

  /** A figure without a target. */
  note(name: string, figures: string): void {
    this.push([name, figures, "", "", ""]);
  }

  lines(): string[] {
    return table(this.rows, [2]);
  }

  private add(name: string, figures: string, result: string, target: string, met: boolean): void {
    this.push([name, figures, result, target, met ? "met" : "MISSED"]);
    this.missed ||= !met;
  }

  // Each row is shown at once, since the whole takes long and may be interrupted.
  private push(row: string[]): void {
    this.rows.push(row);
    progress.warn(row.filter(Boolean).join(" | "));
  }
}

export function duration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(0)} ms` : `${(ms / 1000).toFixed(ms < 100_000 ? 2 : 0)} s`;
}
