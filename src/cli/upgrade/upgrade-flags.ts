import { ExpectedError } from '../../errors.js';
import { requireCommittable } from '../../git/make-commit.js';
import type { FileSource } from '../../tree/file-source.js';
import type { Spec } from '../../upgrade/spec.js';
import { isRealRun } from '../deliver.js';
import type { Flags } from '../flags.js';
import { environmentOf } from '../open-releases.js';
import { type Io, canAsk } from '../terminal.js';

export interface UpgradeFlags extends Flags {
  all?: boolean;
  test?: string[];
  commit?: boolean;
  force?: boolean;
  strict?: boolean;
}

/** What can be refused before any registry is asked, and anything is installed. */
export async function refuseEarly(source: FileSource, specs: Spec[], flags: UpgradeFlags, io: Io): Promise<void> {
  const refuse = (isWrong: unknown, message: string, hint: string): void => {
    if (isWrong) throw new ExpectedError(message, hint);
  };
  const isPreview = !isRealRun(flags);
  refuse(
    flags.verify && isPreview,
    '--verify checks against what is installed, and a dry run installs nothing.',
    'Run upgrade with --verify alone: if the check fails, everything is put back.',
  );
  refuse(
    (flags.test ?? flags.commit) && isPreview,
    `--${flags.test ? 'test' : 'commit'} needs a real run.`,
    'Leave it out, or leave out --dry-run and --patch.',
  );
  refuse(
    flags.test?.some((command) => command.trim() === ''),
    '--test needs a command.',
    'Write it as in --test "npm test".',
  );
  refuse(
    specs.length === 0 && !flags.all && !canAsk(io),
    'upgrade needs to know what to upgrade.',
    'Name a package, or pass --all. "depmigrate outdated" lists the steps.',
  );
  refuse(
    flags.all && specs.some(({ range }) => range),
    '--all goes to the newest majors, and takes no range.',
    'Leave out --all, or the range.',
  );
  refuse(
    flags.from !== undefined && (flags.all || specs.length !== 1),
    '--from is a version of one package.',
    'Name exactly one, and leave out --all.',
  );
  refuse(
    flags.verify && source.stat('.pnp.cjs'),
    "--verify needs node_modules, and this project uses Yarn's Plug'n'Play.",
    'Leave it out: upgrade type-checks without it too.',
  );
  if (flags.verify) (await import('../../verify/checkers.js')).requireConfigs(source.list());
  if (flags.commit) await requireCommittable(source.root, environmentOf(io));
}
