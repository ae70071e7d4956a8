import { signal } from '@angular/core';

/** The rows that the reports show. */
export class ReportSource {
  readonly rows = signal<string[]>([]);
}
