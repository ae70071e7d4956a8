import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { CommandSpec, ExitCode } from '../command.js';
import { deliver, diffFor, isRealRun, writeChanges } from '../deliver.js';
import { type Flags, REPORTING, WRITING, cwdOf, withFlags } from '../flags.js';
import { reportFiles } from '../report.js';

export const newMigration: CommandSpec = {
  name: 'new',
  define(command) {
    command
      .description('scaffold a migration, its entry and its first case')
      .argument('<package>', 'the package that changed')
      .argument('<version>', 'the release that brings the change')
      .argument('<name>', 'a few words, such as rename-sum')
      .option('--registry <file>', 'the registry to add it to');
    withFlags(command, ...WRITING, ...REPORTING);
  },
  async run(command, io) {
    const { registry, ...flags } = command.opts<Omit<Flags, 'registry'> & { registry?: string }>();
    const [name, version, title] = command.args as [string, string, string];
    const { openProject, whileWriting } = await import('../open-project.js');
    const { scaffoldMigration } = await import('../../generators/scaffold-migration.js');
    return whileWriting(flags, io, async (): Promise<ExitCode> => {
      const cwd = realpathSync(cwdOf(flags, io));
      const wanted = { package: name, version, name: title, registry: registry && resolve(cwd, registry) };
      const { tree, id, folder, warnings } = scaffoldMigration(openProject(flags, io), cwd, wanted);
      const changes = tree.changes();
      await writeChanges(tree.root, changes, flags, io);
      const test = `depmigrate test${registry === undefined ? '' : ` --registry ${registry}`}`;
      const summary = isRealRun(flags)
        ? [`Added ${id}.`, `Next: write ${folder}/index.ts and its cases, and run: ${test}`]
        : [`Would add ${id}. Nothing was written to the project.`];
      const report = { migrations: [], files: reportFiles(changes), findings: [], warnings };
      await deliver({ report, diff: diffFor(changes, flags), summary }, flags, io);
      return 0;
    });
  },
};
