import type { Node, Project } from 'ts-morph';
import type { Change } from '../changes/change.js';
import type { Edit } from '../edit/edit.js';
import type { ShellCommand } from '../kit/commands.js';
import type { Manifests } from '../kit/manifests.js';
import type { Rules } from '../kit/rules.js';
import type { Values } from '../kit/values.js';
import type { Tree } from '../tree/tree.js';
import type { UsageOptions, Usages } from '../usages/usages.js';

/** A place in any file, by its path from the root. Lines and columns start at 1. */
export interface Place {
  path: string;
  line?: number;
  column?: number;
}

export interface MigrationContext<Options = Record<string, unknown>> extends Rules {
  usages: Usages;
  values: Values;
  manifests: Manifests;
  edit: Edit;
  /** Adds a finding: a place left for a person, with what to do there. */
  report(place: Node | Place, message: string): void;
  /** Queues declarative changes. Like edits, they match the code as it is now. `options` hold for each of them. */
  apply(
    changes: readonly Change[],
    options?: Pick<UsageOptions, 'module' | 'global' | 'interop' | 'escapes' | 'subpaths' | 'namespace'>,
  ): void;
  /** Visits the commands that are in scripts, workflows and Nx targets which hold `mention`, and writes what is done to them. */
  commands(mention: string, visit: (command: ShellCommand) => void): void;
  /** The files whose text holds one of these strings, parsed. */
  filesWith(...mentions: string[]): ReturnType<Project['getSourceFiles']>;
  /** The paths of the files, of any kind, that match a glob and belong to the workspaces being migrated. */
  files(...globs: string[]): string[];
  /** A project with all of `sources` in it. Reading this parses them all, which `usages` and `filesWith` do not. */
  readonly project: Project;
  /** The absolute paths of the source files to migrate. */
  readonly sources: string[];
  tree: Tree;
  options: Options;
  /** The folders of the workspaces that declare the package and are being migrated; `.` is the root. */
  workspaces: string[];
  /** The version that their code was written for, where that is known; the lowest, if they differ within a major. */
  start: string | undefined;
  /** The version that they are going to. */
  target: string;
}

export type Migration<Options = Record<string, unknown>> = (context: MigrationContext<Options>) => void | Promise<void>;

/** The form that needs no import from depmigrate. */
export type PlainMigration = (project: Project, sources: string[]) => unknown;

const MARK = Symbol.for('depmigrate.migration');

/** Marks a function as one that takes a `MigrationContext`. One migration can call another with its own context. */
export function defineMigration<Options = Record<string, unknown>>(migration: Migration<Options>): Migration<Options> {
  return Object.assign((context: MigrationContext<Options>) => migration(context), { [MARK]: true });
}

export function takesContext(migration: object): migration is Migration {
  return MARK in migration;
}
