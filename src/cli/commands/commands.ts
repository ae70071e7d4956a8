import type { CommandSpec } from '../command.js';
import { check } from './check.js';
import { draft } from './draft.js';
import { generate } from './generate.js';
import { impact } from './impact.js';
import { init } from './init.js';
import { newMigration } from './new.js';
import { outdated } from './outdated.js';
import { resolve } from './resolve.js';
import { run } from './run.js';
import { status } from './status.js';
import { test } from './test.js';
import { undo } from './undo.js';
import { upgrade } from './upgrade.js';

/** In the order of `--help`. The first is the default. */
export const COMMANDS: CommandSpec[] = [
  run,
  check,
  status,
  outdated,
  upgrade,
  undo,
  resolve,
  impact,
  draft,
  init,
  newMigration,
  test,
  generate,
];
