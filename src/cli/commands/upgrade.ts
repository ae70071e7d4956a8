import type { CommandSpec } from '../command.js';
import { REPORTING, WRITING, repeatable, withFlags } from '../flags.js';
import type { UpgradeFlags } from '../upgrade/upgrade-flags.js';

export const upgrade: CommandSpec = {
  name: 'upgrade',
  define(command) {
    command
      .description('bump packages with all that must move with them, install, migrate and check')
      .argument('[package[@range]...]', 'with none, a terminal offers the steps of outdated')
      .option('--all', 'take each step of outdated in turn')
      .addOption(repeatable('--test <command>', 'run this before, and after each step'))
      .option('--commit', 'make a commit for each step that passes')
      .option('--force', 'go on in spite of a blocker')
      .option('--strict', 'exit 1 while there are findings');
    const selecting = ['from', 'only', 'skip', 'optional', 'registry', 'include', 'exclude', 'option'] as const;
    withFlags(command, ...WRITING, ...selecting, 'verify').option('--no-verify', 'leave out the type check');
    withFlags(command, 'format', ...REPORTING);
  },
  async run(command, io) {
    const flags = command.opts<UpgradeFlags>();
    const [{ whileWriting }, { runUpgrade }] = [
      await import('../open-project.js'),
      await import('../upgrade/run-upgrade.js'),
    ];
    return whileWriting(flags, io, () => runUpgrade(command.args, flags, io));
  },
};
