import { groupBy } from '../collections.js';
import type { PendingFinding } from '../engine/findings.js';
import { SourceFiles } from '../engine/source-files.js';
import { ExpectedError } from '../errors.js';
import { dependenciesNamed } from '../plan/find-sites.js';
import type { Result } from '../run/run-plan.js';
import { listSome } from '../wording.js';
import { declarationFor } from '../workspace/dependencies.js';
import { fileFilter, isSourcePath } from '../workspace/sources.js';
import { findInstalled } from '../workspace/target.js';
import { releaseOf, satisfies } from '../workspace/versions.js';
import { checkers } from './checkers.js';
import { judgeErrors } from './judge-errors.js';
import type { CompilerError } from './type-checker.js';
import { UsageRanges } from './usage-ranges.js';

export interface Verification {
  /** The errors that the run brings in. */
  introduced: PendingFinding[];
  /** The errors that it leaves at usages of its packages. */
  remaining: PendingFinding[];
  /** The `tsconfig` files that were checked. */
  configs: string[];
}

/** Type-checks a run's result, in memory, against what is installed. */
export function verify(result: Result): Verification {
  const { tree, repository, request, entries } = result;
  requireInstalled(result);
  const files = new SourceFiles(tree, repository, fileFilter(repository.config, request), entries);
  const packages = [
    ...result.sites,
    ...request.packages.flatMap((name) => dependenciesNamed(repository, entries, name)),
  ];
  const usages = [...groupBy(packages, ({ name }) => name)].map(
    ([name, group]) =>
      new UsageRanges(
        files,
        name,
        group.map(({ workspace }) => workspace),
      ),
  );
  const changed = tree.changes().map(({ path }) => path);
  const unchecked = new Set(changed.filter((path) => isSourcePath(path) && tree.text(path) !== undefined));
  const concerned = new Set([...changed, ...usages.flatMap(({ paths }) => paths)]);
  const isRemoval = changed.some((path) => tree.text(path) === undefined || /(^|\/)[jt]sconfig[^/]*$/.test(path));
  const verification: Verification = { introduced: [], remaining: [], configs: [] };
  const toFinding = ({ path, start, code, message }: CompilerError, migration: string): PendingFinding => ({
    path,
    text: tree.text(path)!,
    offset: start,
    message: `TS${code}: ${message}`,
    migration,
  });
  for (const { after, before } of checkers(result, unchecked)) {
    const own = after.files;
    if (!isRemoval && !own.some((path) => concerned.has(path))) continue;
    verification.configs.push(after.path);
    const { allowJs, checkJs } = after.config.options;
    for (const path of own) {
      request.onProgress?.(`the type check of ${path}`);
      if (/\.[cm]?tsx?$/.test(path) || (allowJs !== false && checkJs)) unchecked.delete(path);
      const errors = after.errorsIn(path);
      if (errors.length === 0) continue;
      const { introduced, remaining } = judgeErrors({
        before: { text: tree.originalText(path) ?? '', errors: before()?.errorsIn(path) ?? [] },
        after: { text: tree.text(path)!, errors },
      });
      verification.introduced.push(...introduced.map((error) => toFinding(error, 'verify/introduced')));
      const left = remaining.filter((error) => files.canEdit(path) && usages.some((ranges) => ranges.covers(error)));
      verification.remaining.push(...left.map((error) => toFinding(error, 'verify/remaining')));
    }
  }
  if (unchecked.size > 0) {
    const names = listSome([...unchecked], 5);
    repository.warnings.push(`No tsconfig file type-checks ${names}, so --verify says nothing about them.`);
  }
  return verification;
}

/** Against another version's types, right edits would look wrong and wrong ones right. */
function requireInstalled({ repository, plan }: Result): void {
  for (const { site } of plan.filter(({ action }) => /^(apply|repeat|replay)$/.test(action))) {
    const dependency = declarationFor(repository, site.workspace, site.name);
    const version = releaseOf(dependency && findInstalled(repository, dependency)?.manifest['version']);
    if (version === site.target.version || (site.target.source === '--to' && isWithin(version, site.target.version)))
      continue;
    throw new ExpectedError(
      `--verify checks against what is installed, and that is ${version ? `${site.name} ${version}` : `no ${site.name}`}, not ${site.target.version}.`,
      `Install it first, or run depmigrate upgrade ${site.name}@${site.target.version} --verify.`,
    );
  }
}

function isWithin(installed: string | undefined, target: string): boolean {
  return installed !== undefined && satisfies(installed, `^${target}`);
}
