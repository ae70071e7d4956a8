import { join } from 'node:path';
import { ExpectedError } from '../errors.js';
import type { Manager } from '../managers/manager.js';
import { asOneRun, commitChanges } from '../tree/commit.js';
import { keepReplaced } from '../tree/recover.js';
import { hasSameContent, readState } from '../tree/replace-file.js';
import { STATE_FOLDER } from '../tree/state-folder.js';
import type { FileChange } from '../tree/tree.js';
import { INSTALL_FILES, install } from './install.js';
import type { Setting } from './setting.js';

/** Puts back the files of a finished step. What a test or a person has made of them since is kept as a copy. */
export function putBack({ root, warnings }: Setting, changes: FileChange[]): void {
  const back = changes.map(({ path, before }) => ({ path, before: readState(join(root, path)), after: before }));
  const edited = back.filter(({ before }, index) => !hasSameContent(before, changes[index]!.after));
  keepReplaced(root, edited);
  if (edited.length > 0) {
    const paths = edited.map(({ path }) => path).join(', ');
    warnings.push(`${paths} changed while a step was tested. What that left is kept in ${STATE_FOLDER}/replaced.`);
  }
  commitChanges(
    root,
    back.filter(({ before, after }) => !hasSameContent(before, after)),
  );
}

/** Brings `node_modules` in line with the manifests. It is made a run that fails, so that it leaves no other trace. */
export async function installAsIs(setting: Setting, manager: Manager): Promise<void> {
  const done = new ExpectedError('It is installed.', 'Nothing is left to do.');
  const work = (): Promise<never> => install(setting, manager).then(() => Promise.reject(done));
  await asOneRun(setting.root, ['package.json', ...INSTALL_FILES], work).catch((error: unknown) => {
    if (error !== done) throw error;
  });
}
