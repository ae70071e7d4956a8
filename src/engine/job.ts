import type { Trace } from '../ledger/trace.js';
import type { Entry } from '../registry/entry.js';

/** One run of one entry, over the workspaces that are on the same version of its package. */
export interface Job {
  entry: Entry;
  /** The name that code imports the package by. */
  name: string;
  workspaces: string[];
  /** The version that the code was written for, where it is known. */
  start?: string;
  target: string;
  options: Record<string, unknown>;
  /** What its entry wrote for other workspaces before these got it. */
  earlier?: Trace[];
}

/** A module of the job's package as its code writes it, which differs under an `npm:` alias. */
export function specifierIn({ entry, name }: Job, module: string): string {
  return `${module}/`.startsWith(`${entry.package}/`) ? name + module.slice(entry.package.length) : module;
}
