import { existsSync } from 'node:fs';
import { formatChanged } from '../edit/format.js';
import { ExpectedError } from '../errors.js';
import { flagOf, parseArguments } from '../generators/arguments.js';
import { columns, listGenerators, usageOf } from '../generators/describe-generators.js';
import { type FoundGenerator, PLUGIN, findGenerator, schemaOf } from '../generators/find-generators.js';
import { optionsOf, resolveOptions } from '../registry/options.js';
import { diskSource } from '../tree/disk.js';
import type { FileSource } from '../tree/file-source.js';
import { PendingTree } from '../tree/pending-tree.js';
import type { FileChange } from '../tree/tree.js';
import { findRoot } from '../workspace/find-root.js';
import { type Repository, readRepository } from '../workspace/repository.js';
import { askerFor } from './ask.js';
import type { ExitCode } from './command.js';
import { deliver, diffFor, isRealRun, warn, writeChanges } from './deliver.js';
import { type Flags, cwdOf, toRequest } from './flags.js';
import { openProject, whileWriting } from './open-project.js';
import { reportFiles } from './report.js';
import { howToApply } from './summary.js';
import { type Io, count, printable } from './terminal.js';

type GenerateFlags = Flags & { check?: boolean; help?: boolean };

/** The flags that the command takes for itself, which hide a generator's options of the same name. */
const OWN_FLAGS = /^--(check|dry-run|patch|option|format|reporter|json|cwd|help)$/;

/** Runs `depmigrate generate` with the words that its own flags leave. */
export async function generate([name, ...words]: string[], flags: GenerateFlags, io: Io): Promise<ExitCode> {
  if (name === undefined) return list(readRepository(openProject(flags, io)), flags, io);
  if (name.startsWith('-'))
    throw new ExpectedError(`${name} comes before the generator's name.`, 'Name the generator first.');
  const bare = name === PLUGIN.name ? folderWithNoProject(cwdOf(flags, io)) : undefined;
  if (bare) return run({ generator: PLUGIN, words, source: bare }, flags, io);
  return whileWriting({ ...flags, dryRun: flags.dryRun || flags.check || flags.help }, io, () => {
    const source = openProject(flags, io);
    return run({ generator: findGenerator(readRepository(source), name), words, source }, flags, io);
  });
}

async function run(
  { generator, words, source }: { generator: FoundGenerator; words: string[]; source: FileSource },
  flags: GenerateFlags,
  io: Io,
): Promise<ExitCode> {
  const { name } = generator;
  const schema = schemaOf(generator, source.root);
  if (flags.help) {
    io.stdout.write(`${usageOf(name, schema).map(printable).join('\n')}\n`);
    return 0;
  }
  const hint = (option: string): string =>
    `Pass it as ${OWN_FLAGS.test(flagOf(option)) ? `--option ${option}=` : `${flagOf(option)} `}<value>.`;
  const given = { ...parseArguments(words, schema, name), ...toRequest([], flags, io).options };
  const closed = { additionalProperties: false, ...schema };
  const options = await resolveOptions(closed, given, { name, hint, ask: flags.check ? undefined : askerFor(io) });
  const tree = new PendingTree(source);
  const warnings = await (await import('../generators/run-generator.js')).runGenerator(generator, tree, options);
  for (const { name: hidden } of optionsOf(schema).filter((option) => option.name in flags && !(option.name in given)))
    warnings.push(`${flagOf(hidden)} went to depmigrate, not to ${name}. ${hint(hidden)}`);
  if (flags.format) await formatChanged(tree, { isRequired: true });

  const changes = tree.changes();
  await writeChanges(tree.root, changes, { ...flags, dryRun: flags.dryRun || flags.check }, io);
  const report = { migrations: [], files: reportFiles(changes), findings: [], warnings };
  await deliver({ report, diff: diffFor(changes, flags), summary: summarize(name, changes, flags) }, flags, io);
  return flags.check && changes.length > 0 ? 1 : 0;
}

/** A plugin is often the first thing in its folder. */
function folderWithNoProject(cwd: string): FileSource | undefined {
  try {
    findRoot(cwd);
    return undefined;
  } catch (error) {
    if (error instanceof ExpectedError && error.code === 'no-project' && existsSync(cwd)) return diskSource(cwd);
    throw error;
  }
}

async function list(repository: Repository, flags: Flags, io: Io): Promise<ExitCode> {
  const generators = listGenerators(repository);
  const lines = columns(generators.map(({ name, description }) => [name, description]));
  const isJson = flags.json || flags.reporter === 'json';
  io.stdout.write(
    `${isJson ? JSON.stringify({ generators }, null, 2) : lines.map((line) => printable(line.slice(2))).join('\n')}\n`,
  );
  for (const warning of repository.warnings) await warn(warning, io);
  io.stderr.write('depmigrate generate <generator> --help lists its options.\n');
  return 0;
}

function summarize(name: string, changes: FileChange[], flags: GenerateFlags): string[] {
  const files = count(changes.length, 'file');
  if (changes.length === 0) return ['Nothing to do.'];
  if (flags.check) return [`${name} would change ${files}. Run it without --check.`];
  if (!isRealRun(flags)) return [`${name} would change ${files}. ${howToApply(flags)}`];
  const hasManifest = changes.some(({ path }) => /(^|\/)package\.json$/.test(path));
  return [`${name} changed ${files}.`, ...(hasManifest ? ['Next: install, since a package.json has changed.'] : [])];
}
