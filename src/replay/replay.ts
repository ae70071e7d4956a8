import { kindOf } from '../changes/kinds/index.js';
import { groupBy } from '../collections.js';
import type { SourceFiles } from '../engine/source-files.js';
import { ExpectedError } from '../errors.js';
import { type Checkout, checkoutOf, hasHistory, operationIn, resolveBase } from '../git/checkout.js';
import { type LedgerLine, appliedLines } from '../ledger/ledger.js';
import type { Trace } from '../ledger/trace.js';
import type { Step } from '../plan/plan.js';
import type { Request } from '../plan/request.js';
import { changesOf } from '../registry/entry-files.js';
import { findWord } from '../syntax/find-word.js';
import { listSome } from '../wording.js';
import type { Repository } from '../workspace/repository.js';
import { isSourcePath } from '../workspace/sources.js';
import { type Base, findBases } from './bases.js';
import { idsOf, untracedWarnings } from './caveats.js';
import { layersOf, splitChain } from './layers.js';
import { type Chain, runChain } from './run-chain.js';
import type { Settled } from './settle.js';
import { Timeline } from './timeline.js';
import { danglingNames } from './tokens.js';

export interface ReplayInput {
  repository: Repository;
  ledger: LedgerLine[];
  request: Request;
  files: SourceFiles;
  /** The steps that the ledger records, repeatable or not, and any that `--base` is to guide. */
  steps: Step[];
  /** The commit that the files are made from, where they are not the checkout's own. */
  head?: string;
}

export interface Replayed extends Settled {
  /** The once-only steps for which there is no history to replay. */
  baseless: Step[];
  /** Set where a shallow clone or a failure kept part of the code from being checked. */
  isIncomplete: boolean;
  /** The once-only steps whose line in the ledger is not committed yet. */
  uncommitted: Step[];
}

/**
 * Brings code that was written for the old version, and has come in since a migration was applied, up to date: migrates
 * the commits that hold it in memory, and carries each edit over to where today's text is still in its old form.
 */
export async function replay(input: ReplayInput): Promise<Replayed> {
  const { repository, request, files, steps, ledger } = input;
  const onceOnly = steps.filter(({ entry }) => !entry.repeatable);
  const result: Replayed = { changed: [], findings: [], baseless: onceOnly, isIncomplete: false, uncommitted: [] };
  const leading = steps.filter((step) => !step.entry.repeatable || suspectsOf(step, files).length > 0);
  const checkout = leading.length > 0 ? checkoutOf(repository) : undefined;
  if (checkout === undefined) return result;
  if (typeof checkout === 'string' || !hasHistory(repository)) {
    const why = typeof checkout === 'string' ? checkout : 'the project is not committed';
    if (request.base !== undefined) throw new ExpectedError(`--base cannot be used: ${why}.`, 'Leave --base out.');
    if (onceOnly.length > 0)
      repository.warnings.push(`Code that came in since ${idsOf(onceOnly)} ran cannot be checked: ${why}.`);
    return result;
  }
  const operation = input.head ? undefined : operationIn(checkout);
  const heads = [input.head ?? checkout.head, ...(operation?.incoming ?? [])];
  const timeline = new Timeline(checkout, repository, heads, steps, operation?.reverted);
  const stated = request.base === undefined ? undefined : resolveBase(checkout, request.base);
  if (stated && leading.every((step) => timeline.hasLine(stated, step))) {
    repository.warnings.push(`--base ${request.base} is migrated already, going by its ledger, so it is not used.`);
  }
  const { bases, cutOff, baseless } = findBases(timeline, leading, steps, { stated, files });
  if (cutOff.length > 0) {
    repository.warnings.push(
      `This clone is shallow, so code that came in by a merge or rebase since ${idsOf(cutOff)} ran could not be checked. Run git fetch --unshallow; in GitHub Actions set fetch-depth: 0, in GitLab CI GIT_DEPTH: 0.`,
    );
  }
  if (!stated) repository.warnings.push(...untracedWarnings(timeline, bases, files));
  const { runs, hasFailed } = await migrateBases(
    bases.filter((base) => isWorthReplaying(base, checkout, files)),
    checkout,
    input,
  );
  const tracesOf = (some: Step[]): Trace[] =>
    some.flatMap(({ site, entry }) => appliedLines(ledger, site, entry.id)).flatMap(({ wrote }) => wrote ?? []);
  return {
    ...result,
    ...(runs.length > 0 && (await import('./carry.js')).carry(runs, { files, timeline, tracesOf })),
    baseless,
    isIncomplete: hasFailed || cutOff.length > 0,
    uncommitted: onceOnly.filter((step) => !heads.some((head) => timeline.hasLine(head, step))),
  };
}

/**
 * The files in which old code may have come in that running a repeatable migration again would not see: those whose
 * imports it changed. Declarative renames also tell which names such code would use.
 */
function suspectsOf({ entry, recorded }: Step, files: SourceFiles): string[] {
  const paths = (recorded?.files ?? []).filter((path) => isSourcePath(path) && files.canEdit(path));
  const changes = paths.length > 0 ? changesOf(entry) : undefined;
  const lists = changes?.map((change) => kindOf(change).unbinds?.(change));
  if (!lists?.every((list) => list !== undefined)) return paths;
  const names = lists.flat();
  const uses = (text: string, name: string): boolean =>
    name === 'default' || findWord(text, name).some((at) => text[at - 1] !== '.' || text[at - 2] === '.');
  return paths.filter((path) => names.some((name) => uses(files.text(path) ?? '', name)));
}

/** For repeatable migrations alone, it takes a file that still uses a name whose import they have replaced. */
function isWorthReplaying({ commit, steps }: Base, { objects }: Checkout, files: SourceFiles): boolean {
  if (steps.some(({ entry }) => !entry.repeatable)) return true;
  const paths = [...new Set(steps.flatMap((step) => suspectsOf(step, files)))];
  const ids = objects.idsAt([commit], paths);
  objects.load(ids);
  return paths.some(
    (path, index) => ids[index] && danglingNames(objects.text(ids[index])!, files.text(path) ?? '').length > 0,
  );
}

async function migrateBases(
  bases: Base[],
  checkout: Checkout,
  { repository, request, files, steps }: ReplayInput,
): Promise<{ runs: { base: Base; chain: Chain }[]; hasFailed: boolean }> {
  const runs: { base: Base; chain: Chain }[] = [];
  let hasFailed = false;
  const keyOf = ({ steps: lacking, trust, commit }: Base): string => {
    const own = new Set(lacking);
    return `${steps.map((step) => Number(own.has(step))).join('')} ${trust === 'found' ? '' : commit}`;
  };
  for (const alike of groupBy(bases, keyOf).values()) {
    let ground: Chain | undefined;
    for (const layer of layersOf(alike as [Base], checkout)) {
      const [{ steps: lacking, trust }] = layer.bases as [Base];
      const commits = listSome(
        layer.bases.map(({ commit }) => commit.slice(0, 7)),
        3,
      );
      request.onProgress?.(`${idsOf(lacking)} on ${commits}`);
      try {
        const chain = await runChain(layer.source, lacking, files, request.options);
        runs.push(...splitChain(layer, chain, ground));
        if (!layer.owners && !layer.bases[0]!.paths) ground = chain;
      } catch (error) {
        // An old commit cannot be mended, so what is wrong with it must not stop every run to come.
        if (!(error instanceof ExpectedError) || trust === 'stated' || trust === 'vouched') throw error;
        repository.warnings.push(`Code that came in with ${commits} could not be checked. ${error.message}`);
        hasFailed = true;
      }
    }
  }
  return { runs, hasFailed };
}
