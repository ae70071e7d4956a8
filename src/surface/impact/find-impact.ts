import { remember } from '../../collections.js';
import { type Finding, placeFindings } from '../../engine/findings.js';
import { SourceFiles } from '../../engine/source-files.js';
import { ExpectedError } from '../../errors.js';
import type { Step } from '../../plan/plan.js';
import type { Request } from '../../plan/request.js';
import type { Entry } from '../../registry/entry.js';
import { prepare } from '../../run/prepare.js';
import { runPlan } from '../../run/run-plan.js';
import { type Hunk, compareTexts, mapOffset } from '../../tree/compare.js';
import { PendingTree } from '../../tree/pending-tree.js';
import { lineOf } from '../../wording.js';
import { fileFilter } from '../../workspace/sources.js';
import { releaseOf } from '../../workspace/versions.js';
import type { Apis } from '../api/pair.js';
import { PackageUsages } from '../package-usages.js';
import type { Comparison } from '../releases/comparisons.js';
import type { Context } from '../releases/context.js';
import { openApis } from '../releases/open-apis.js';
import { shippedRegistry } from '../releases/shipped-registry.js';
import { type Break, type BreakKind, KINDS } from './breaks.js';
import { findBreaks } from './find-breaks.js';

export interface ImpactFinding extends Finding {
  kind: BreakKind;
  /** Whether a run of the registries' migrations settles it. */
  fixable: boolean;
}

export interface Impact {
  findings: ImpactFinding[];
  /** How many files name the package. */
  users: number;
  /** The migrations that the upgrade would run. */
  plan: Step[];
}

interface Inquiry {
  context: Context;
  comparison: Comparison;
  request: Request;
  entries: Entry[];
}

/** The places that the API changes of one comparison affect. Nothing is written. */
export async function findImpact(inquiry: Inquiry): Promise<Impact> {
  const { context, comparison } = inquiry;
  const tree = new PendingTree(context.repository.source);
  const usages = usagesIn(tree, inquiry);
  const subpaths = usages.specifiers.map((specifier) => usages.subpathOf(specifier));
  const apis = await openApis(context, comparison, [...new Set(subpaths)]);
  const breaks = findBreaks(apis, usages);
  const { isFixed, plan } = await tryMigrations(inquiry, apis, breaks);
  const findings = KINDS.flatMap((kind) =>
    [false, true].flatMap((fixable) => {
      const migration = `${comparison.to.name}@${comparison.to.version}/${kind}`;
      const group = breaks.filter((found) => found.kind === kind && isFixed(found) === fixable);
      const pending = group.map((found) => ({ ...found, migration, message: worded(found.message, fixable) }));
      return placeFindings(pending, (path) => tree.text(path)).map((finding) => ({ ...finding, kind, fixable }));
    }),
  );
  const users = new Set(usages.references.map(({ literal }) => literal.getSourceFile())).size;
  return { findings, users, plan };
}

function worded(message: string, isFixable: boolean): string {
  return isFixable ? `${message} (A migration fixes this.)` : message;
}

function usagesIn(
  tree: PendingTree,
  { context: { repository }, comparison, request, entries }: Inquiry,
): PackageUsages {
  const files = new SourceFiles(tree, repository, fileFilter(repository.config, request), entries);
  return new PackageUsages(files, comparison.names, comparison.workspaces);
}

/** Runs the migrations in memory and searches again: a place is fixed if neither the search nor a migration reports it. */
async function tryMigrations(
  inquiry: Inquiry,
  apis: Apis,
  breaks: Break[],
): Promise<{ isFixed(found: Break): boolean; plan: Step[] }> {
  const { context, comparison, request, entries } = inquiry;
  const { repository } = context;
  const { from, to, names, workspaces } = comparison;
  const shipped = shippedRegistry(to);
  const nothing = { isFixed: () => false, plan: [] };
  if (shipped.length === 0 && !entries.some((entry) => entry.package === to.name)) return nothing;
  try {
    const prepared = prepare(repository.source, {
      ...request,
      packages: names.slice(0, 1),
      from: releaseOf(from.version),
      to: releaseOf(to.version),
      registries: [...request.registries, ...shipped],
    });
    const due = prepared.plan.filter(({ site, action }) => workspaces.includes(site.workspace) && action !== 'none');
    const isPackageCode = ({ entry: { implementation, registry } }: Step): boolean =>
      implementation !== undefined && (registry.origin === 'dependency' || shipped.includes(registry.file));
    for (const { entry } of due.filter(isPackageCode))
      repository.warnings.push(`${entry.id} is a package's own code, so it was not tried. It may fix more.`);
    if (breaks.length === 0) return { ...nothing, plan: due };
    const { tree, findings } = await runPlan({ ...prepared, plan: due.filter((step) => !isPackageCode(step)) });
    const left = findBreaks(apis, usagesIn(tree, inquiry));
    const reported = placeFindings(findings, (path) => tree.originalText(path));
    return { isFixed: fixedTest(tree, left, reported), plan: due };
  } catch (error) {
    if (!(error instanceof ExpectedError)) throw error;
    repository.warnings.push(
      `The migrations could not be tried, so nothing is marked as fixed by them. ${error.message}`,
    );
    return nothing;
  }
}

/** Tells whether a place is gone from the migrated tree, given what the search still finds and the migrations report. */
function fixedTest(tree: PendingTree, left: Break[], reported: Finding[]): (found: Break) => boolean {
  const diffs = new Map<string, Hunk[]>();
  return ({ path, text, offset, message }) => {
    const after = tree.text(path) ?? '';
    const hunks = remember(diffs, path, () => compareTexts(text, after));
    const [oldLine, line] = [lineOf(text, offset), lineOf(after, mapOffset(hunks, offset))];
    const isLeft = left.some(
      (other) => other.path === path && other.message === message && lineOf(other.text, other.offset) === line,
    );
    const isReported = reported.some((other) => other.path === path && other.line === oldLine);
    return !isLeft && !(isReported && text.split('\n')[oldLine - 1] === after.split('\n')[line - 1]);
  };
}
