import { type Issue, MAX_ISSUES } from '@polydepot/core';
import { issueAt, type Sheet } from '../sheet/sheet.ts';

/** All that reading some tables has to say, so that every fault is reported at once. */
export class Findings {
  readonly notes = new Set<string>();
  readonly warnings: string[] = [];
  private readonly faults: { sheet: Sheet; row: number; issue: Issue }[] = [];

  fault(sheet: Sheet, at: [row?: number, column?: string], code: string, message: string): void {
    if (this.faults.length === MAX_ISSUES) return;
    this.faults.push({ sheet, row: at[0] ?? -1, issue: issueAt(sheet, at, code, message) });
  }

  hasFault(sheet: Sheet, row: number, code: string): boolean {
    return this.faults.some(
      (fault) => fault.sheet === sheet && fault.row === row && fault.issue.code === code,
    );
  }

  /** Sheet by sheet, and row by row. */
  issues(): Issue[] {
    const sheets = [...new Set(this.faults.map(({ sheet }) => sheet))];
    return this.faults
      .toSorted((a, b) => sheets.indexOf(a.sheet) - sheets.indexOf(b.sheet) || a.row - b.row)
      .map(({ issue }) => issue);
  }
}
