import type { Command } from 'commander';
import type { Io } from './terminal.js';

/** 0: done, or nothing to do. 1: work remains. 2: could not run, and nothing was written. 130: interrupted. */
export type ExitCode = 0 | 1 | 2 | 130;

/**
 * One command. `define` must stay light, since all are loaded for `--help`; `run` imports what it needs.
 */
export interface CommandSpec {
  name: string;
  /** Adds the description, arguments and flags. */
  define(command: Command): void;
  /** `command` has the parsed arguments and flags. */
  run(command: Command, io: Io): Promise<ExitCode>;
}
