import type { Environment } from '../managers/run-program.js';

/** Where an upgrade does its work, and who hears of it. */
export interface Setting {
  root: string;
  /** For the programs that it starts. */
  env: Environment;
  /** Fires when the user interrupts. */
  signal?: AbortSignal;
  /** Shows that something is under way which may take minutes. */
  during: <Result>(what: string, work: () => Promise<Result>) => Promise<Result>;
  warnings: string[];
}
