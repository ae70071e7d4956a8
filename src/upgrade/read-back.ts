import semver from 'semver';
import { ExpectedError } from '../errors.js';
import { decode } from '../tree/encoding.js';
import { literally } from '../usages/text-filter.js';
import { declarationFor } from '../workspace/dependencies.js';
import { LOCKFILE_NAMES, lockedVersions } from '../workspace/lockfiles.js';
import { overridesFor } from '../workspace/overrides.js';
import { type Repository, manifestPath } from '../workspace/repository.js';
import { findInstalled } from '../workspace/target.js';
import { type Move, nameAfter } from './step.js';

/** Every version of a package that the lockfile holds, for the project or for anything that it depends on. */
export function lockedCopies({ source }: Repository, name: string): string[] {
  const own = literally(name);
  const forms = [
    `node_modules/${own}": \\{[^{}]*?"version": "`, // npm
    `^ {2}['"]?/?${own}[@/]`, // pnpm
    `^"?${own}@.*:\\r?\\n +version:? "?`, // Yarn
    `\\["${own}@`, // Bun
  ];
  const pattern = new RegExp(`(?:${forms.join('|')})(\\d+\\.\\d+\\.\\d+[\\da-z.+-]*)`, 'gim');
  const texts = LOCKFILE_NAMES.map((file) => decode(source.read(file) ?? Buffer.of()).text);
  return [...new Set(texts.flatMap((text) => [...text.matchAll(pattern)].map((match) => match[1]!)))];
}

/** Code must not be migrated for a version that it does not get. `repository` is read after the install. */
export function checkResolved(repository: Repository, move: Move, installWarnings: string[]): void {
  const name = nameAfter(move);
  const { direct, to } = move;
  for (const { workspace } of to ? direct.declarations.filter(({ field }) => field !== 'peerDependencies') : []) {
    const dependency = declarationFor(repository, workspace, name)!;
    const installed = repository.source.stat('.pnp.cjs') ? undefined : findInstalled(repository, dependency);
    const [locked] = installed ? [] : lockedVersions(repository, dependency);
    const versions = [installed?.manifest['version'] ?? locked?.version ?? lockedCopies(repository, name)].flat();
    const valid = versions.flatMap((version) => semver.valid(String(version)) ?? []);
    if (valid.length === 0 || valid.some((version) => semver.gte(version, to!.version))) continue;
    const [override] = overridesFor(repository, name).filter(({ value }) => !semver.satisfies(to!.version, value));
    throw new ExpectedError(
      [
        `The install left ${name} at ${valid[0]} for ${manifestPath(workspace)}, not at ${to!.version}.`,
        ...installWarnings,
      ].join('\n'),
      override
        ? `"${override.keys.join(' > ')}" in ${override.file} holds it back. Change or remove that, and run again.`
        : 'Ask your package manager why it has that version, remove the cause, and run again.',
    );
  }
}
