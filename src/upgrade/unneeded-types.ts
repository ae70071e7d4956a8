import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import glob from 'fast-glob';
import type { PublishedVersion } from '../managers/published.js';
import { typesPackageOf } from '../registry/companions.js';
import { findWord } from '../syntax/find-word.js';
import { mentionsModule } from '../usages/text-filter.js';
import { findInstalled } from '../workspace/target.js';
import { type Moves, versionAfter } from './peers.js';
import { projectTexts } from './project-texts.js';
import { majorOf } from './ranges.js';
import type { Direct, Move, Situation } from './step.js';
import { typesOf } from './ties.js';

/** Removes each `@types` package that has no version for its library's new major, has been taken over, and is not used. */
export async function removeUnneededTypes(situation: Situation, moves: Moves): Promise<void> {
  for (const move of [...moves.values()]) {
    const { direct, to } = move;
    if (!to || majorOf(to.version) === majorOf(direct.version ?? '0.0.0')) continue;
    for (const types of typesOf(situation, move)) {
      const isCurrent =
        types.package === typesPackageOf(to.name) &&
        parseInt(versionAfter(moves, types) ?? '0') >= parseInt(to.version);
      if (isCurrent || moves.get(types)?.kind === 'asked') continue;
      if (!(await hasOwnTypes(situation, to)))
        situation.repository.warnings.push(`${types.name} has no version for ${to.name} ${to.version} yet.`);
      else if (!(await isStillUsed(situation, types, move)))
        moves.set(types, { direct: types, to: undefined, reason: 'the package has its own types now', kind: 'tied' });
    }
  }
}

/** Most manifests tell. A package may also just have an `index.d.ts`. */
async function hasOwnTypes({ npm }: Situation, { name, version, manifest }: PublishedVersion): Promise<boolean> {
  if (manifest['types'] || manifest['typings'] || JSON.stringify(manifest['exports'] ?? '').includes('"types"'))
    return true;
  return (await import('../surface/releases/open-apis.js')).shipsTypes(await npm.fetch(name, version));
}

/** Whether the project names the package, a global of it, or another module that it declares. */
async function isStillUsed(situation: Situation, types: Direct, { direct }: Move): Promise<boolean> {
  const { repository, npm } = situation;
  const installed = findInstalled(repository, types.declarations[0]!);
  const version = types.version && situation.published(types.package)?.at(types.version)?.version;
  if (!installed && !version) return true;
  const folder = installed
    ? join(repository.source.root, installed.folder)
    : (await npm.fetch(types.package, version!)).folder;
  const files = glob.sync('**/*.d.{ts,mts,cts}', { cwd: folder, ignore: ['**/node_modules'], absolute: true });
  const { ambientNamesIn } = await import('../syntax/ambient-names.js');
  const ambient = files.map((file) => ambientNamesIn(readFileSync(file, 'utf8')));
  const globals = ambient.flatMap((names) => names.globals);
  const modules = ambient
    .flatMap((names) => names.modules)
    .filter((name) => !`${name}/`.startsWith(`${direct.package}/`));
  const bare = types.package.slice('@types/'.length);
  const isListed = new RegExp(`"types"\\s*:\\s*\\[[^\\]]*"(@types/)?${bare}"|<reference types=.${bare}["']`);
  return projectTexts(repository, /\.([cm]?[jt]sx?|vue|svelte|astro)$|(^|\/)[jt]sconfig[^/]*$/).some(
    ({ path, text }) => {
      if (isListed.test(text)) return true;
      if (posix.extname(path) === '.json') return false;
      return (
        modules.some((name) => name.includes('*') || mentionsModule(text, name)) ||
        globals.some((name) => findWord(text, name).length > 0 && !isImported(text, name))
      );
    },
  );
}

function isImported(text: string, name: string): boolean {
  return (text.match(/\bimport\b[^'"()]*\bfrom\b/g) ?? []).some((clause) => findWord(clause, name).length > 0);
}
