import { groupBy } from '../collections.js';
import { type LedgerLine, type MigrationLine, linesFor } from '../ledger/ledger.js';
import type { KnownVersion } from '../workspace/target.js';
import { compareVersions, highest, satisfies } from '../workspace/versions.js';
import type { Plan, PlanInput, Site, Step } from './plan.js';

type Decision = Pick<Step, 'status' | 'reason' | 'action' | 'hold' | 'start'>;

interface Case extends PlanInput {
  entry: Step['entry'];
  site: Site;
  /** The ledger's lines for this site. */
  lines: readonly LedgerLine[];
  recorded: MigrationLine | undefined;
  runs: MigrationLine[];
}

/** Decides what becomes of each entry at each site. It reads nothing but its input. */
export function makePlan(input: PlanInput): Plan {
  const plan = stepsOf(input).map((step) => ({ ...step, means: meansOf(step, input) }));
  const isGuided = plan.some(({ action, means }) => action === 'apply' && means === 'carry');
  return plan.map((step) => ({ ...step, inBases: step.means !== undefined && (step.action !== 'apply' || isGuided) }));
}

function meansOf({ action, entry, site }: Step, { selection, isReached }: PlanInput): Step['means'] {
  if (!/^(apply|repeat|replay)$/.test(action) || isReached?.(site) === false) return undefined;
  // With `--base`, what has been written since that commit is not for a once-only migration to touch, even the first time.
  return action === 'replay' || (selection.base !== undefined && !entry.repeatable) ? 'carry' : 'run';
}

function stepsOf(input: PlanInput): Plan {
  const positions = new Map(input.ledger.map((line, index) => [line, index]));
  const runsById = groupBy(migrationLines(input.ledger), ({ id }) => id);
  return [...groupBy(input.sites, (site) => site.package)].flatMap(([name, sites]) =>
    input.entries
      .filter((entry) => entry.package === name)
      .toSorted((a, b) => compareVersions(a.version, b.version))
      .flatMap((entry) =>
        sites.map((site) => {
          const lines = linesFor(input.ledger, site);
          const recorded = migrationLines(lines)
            .filter(({ id }) => id === entry.id)
            .toSorted((a, b) => a.date.localeCompare(b.date))
            .at(-1);
          const position = recorded && positions.get(recorded);
          const runs = runsById.get(entry.id) ?? [];
          return { entry, site, recorded, runs, position, ...decide({ ...input, entry, site, lines, recorded, runs }) };
        }),
      ),
  );
}

function decide(item: Case): Decision {
  const { entry, selection } = item;
  const decision = outOfRange(item) ?? fromLedger(item) ?? fromStart(item);
  if (decision.action === 'none') return decision;
  const hold = (reason: string, code?: Step['hold']): Decision =>
    decision.action === 'apply'
      ? { ...decision, status: 'skipped', reason, action: 'leave', hold: code }
      : { ...decision, action: 'none', hold: code };
  const isNamed = selection.only.includes(entry.id);
  if (selection.skip.includes(entry.id)) {
    return { ...decision, status: 'skipped', reason: 'left out by --skip', action: 'record-skip' };
  }
  if (selection.only.length > 0 && !isNamed) return hold('left out by --only; it stays due');
  if (entry.optional && !selection.optional && !isNamed) return hold('optional; run it with --optional', 'optional');
  if (decision.action === 'apply' && isNeedless(item, decision) && !selection.optional && !isNamed)
    return skipped('the old form still works, and no upgrade to it is known; --optional runs it', decision.start);
  for (const [name, range] of Object.entries(entry.requires ?? {})) {
    const version = item.site.versionOf(name);
    if (!version || !satisfies(version, range))
      return hold(`it needs ${name} ${range}, and there is ${version ?? 'none'}`);
  }
  const { owner } = entry.registry;
  if (owner !== undefined && entry.implementation !== undefined && !selection.trusted.includes(owner)) {
    const reason = `it is code from ${owner}; to allow it, ${waysToTrust(owner, item)}`;
    return decision.action === 'apply'
      ? hold(reason, 'untrusted')
      : { ...hold(reason, 'untrusted'), reason: `${decision.reason}; not run again, since ${reason}` };
  }
  return decision;
}

/** What still works is rewritten as part of an upgrade, and otherwise may be there on purpose. */
function isNeedless({ entry, site }: Case, { start }: Decision): boolean {
  const isCrossed =
    site.declaredAs !== undefined || (start !== undefined && compareVersions(start.version, entry.version) < 0);
  return entry.stillWorks !== undefined && satisfies(site.target.version, entry.stillWorks) && !isCrossed;
}

function waysToTrust(owner: string, { site }: Case): string {
  const inConfig = `list ${owner} under "depmigrate.trust" in package.json`;
  if (owner === site.package)
    return `name ${owner} on the command line or list it under "depmigrate.trust" in package.json`;
  // `--from` and `--to` allow only one name.
  const hasVersions = site.from !== undefined || site.target.source === '--to';
  return hasVersions ? inConfig : `run "depmigrate ${site.name} ${owner}" or ${inConfig}`;
}

function outOfRange({ entry, site, recorded }: Case): Decision | undefined {
  if (compareVersions(entry.version, site.target.version) > 0)
    return skipped(`above the target ${site.target.version}`);
  if (site.from && compareVersions(entry.version, site.from) <= 0) {
    return recorded?.status === 'applied' ? applied(recorded, 'none') : skipped(`at or below --from ${site.from}`);
  }
  return undefined;
}

function fromLedger({ entry, recorded, selection, lines }: Case): Decision | undefined {
  if (!recorded) return undefined;
  if (recorded.status === 'applied') return applied(recorded, entry.repeatable ? 'repeat' : 'replay');
  if (!selection.only.includes(entry.id)) {
    return skipped(`recorded as skipped on ${recorded.date.slice(0, 10)}; --only runs it`);
  }
  // What was applied before it was skipped must not be applied a second time.
  const earlier = migrationLines(lines).find(({ id, status }) => id === entry.id && status === 'applied');
  return earlier && !entry.repeatable ? applied(earlier, 'replay') : due('--only overrides the recorded skip');
}

function fromStart(item: Case): Decision {
  const { entry, site, lines } = item;
  const isAbove = (version: string): boolean => compareVersions(entry.version, version) > 0;
  if (site.from) return due(`above --from ${site.from}`, { version: site.from, source: '--from' });
  if (entry.repeatable) {
    const needsStart = (entry.implementation ?? entry.notes ?? entry.stillWorks) !== undefined;
    const start = ledgerStart(lines) ?? (needsStart ? site.startInHistory?.() : undefined);
    return due('repeatable, and not in the ledger yet', start);
  }
  const leftBy = migrationLines(lines).find(({ left }) => left?.includes(entry.id));
  if (leftBy) return due('left out of an earlier run', leftBy.start ? inLedger(leftBy.start) : undefined);
  const start = ledgerStart(lines) ?? site.startInHistory?.();
  if (entry.registry.origin === 'project') {
    const covered = highest(lines.flatMap((line) => baselineOf(line) ?? []));
    if (covered && !isAbove(covered)) return skipped(`covered by the baseline ${covered}`, inLedger(covered));
    if (start || !isNewcomer(item)) return due('not in the ledger yet', start);
    const reason = 'this workspace took up the package after the migration ran; if its code is older, pass --from';
    return { ...skipped(reason), hold: 'newcomer' };
  }
  if (!start) {
    const reason = 'it runs once only and the start version is unknown; pass --from <the old version>';
    return { ...skipped(reason), hold: 'start-unknown' };
  }
  if (isAbove(start.version)) return due(`above the start ${start.version}`, start);
  return skipped(`at or below the start ${start.version}; if the code is older than that, pass --from`, start);
}

/** True for a workspace that was added or renamed after the entry ran in all the workspaces of its day. */
function isNewcomer({ site, runs }: Case): boolean {
  return runs.length > 0 && !runs.some(({ behind }) => behind?.includes(site.workspace));
}

/** The version that the ledger last saw the site at. */
export function ledgerStart(lines: readonly LedgerLine[]): KnownVersion | undefined {
  const version = highest(lines.map((line) => (line.status === 'baseline' ? line.version : line.target)));
  return version === undefined ? undefined : inLedger(version);
}

function baselineOf(line: LedgerLine): string | undefined {
  if (line.status === 'baseline') return line.version;
  return (line.stated && line.start) || undefined;
}

function migrationLines(lines: readonly LedgerLine[]): MigrationLine[] {
  return lines.filter((line) => line.status !== 'baseline');
}

function inLedger(version: string): KnownVersion {
  return { version, source: 'the ledger' };
}

function due(reason: string, start?: KnownVersion): Decision {
  return { status: 'due', reason, action: 'apply', start };
}

function applied({ date }: MigrationLine, action: Step['action']): Decision {
  return { status: 'applied', reason: `applied on ${date.slice(0, 10)}`, action };
}

function skipped(reason: string, start?: KnownVersion): Decision {
  return { status: 'skipped', reason, action: 'none', start };
}
