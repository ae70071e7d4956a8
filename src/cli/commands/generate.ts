import type { CommandSpec } from '../command.js';
import { REPORTING, WRITING, withFlags } from '../flags.js';

export const generate: CommandSpec = {
  name: 'generate',
  define(command) {
    command
      .description('run a generator; with no name, list them')
      .argument('[generator]', 'a folder of tools/generators, or <package>:<name>')
      .argument('[args...]', 'the arguments and flags that its schema names')
      .allowUnknownOption()
      .helpOption(false)
      .option('--check', 'write nothing, and exit 1 if it would change a file');
    withFlags(command, ...WRITING, 'option', 'format', ...REPORTING);
    command.options.find(({ long }) => long === '--option')!.description =
      'an option with the name of one of these flags (repeatable)';
    command.option('-h, --help', "display help for the command, or a generator's options");
  },
  async run(command, io) {
    if (command.opts()['help'] && command.args.length === 0) command.help();
    return (await import('../generate.js')).generate(command.args, command.opts(), io);
  },
};
