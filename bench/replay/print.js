const count = (places, kind, outcome) =>
  places.filter((place) => place.label?.kind === kind && (!outcome || place.outcome === outcome)).length;

const HEAD = [
  ...['Commit', 'Upgrade', 'Places', 'Rewritten', 'Finding', 'Settled elsewhere', 'Missed', 'Extra edits'],
  ...['All findings', 'Optional: rewritten', 'Not mechanical: with a finding', 'Unrelated'],
  'Finished: edits with, without `--from`',
];
const FIRST_HEAD = ['Commit', 'Upgrade', 'Places', 'Rewritten', 'Finding', 'Missed', 'Wrong edits'];

/**
 * Markdown tables with a row for each upgrade. Those that were added after their migrations were written stand apart, and
 * with `byPackage` have a row for each package.
 */
export function formatTables(results, { byPackage = false } = {}) {
  const later = results.filter(({ upgrade }) => upgrade.firstRun);
  const early = results.filter(({ upgrade }) => !upgrade.firstRun);
  const laterRows = byPackage ? packageRows(later) : commitRows(later);
  return [
    ['Commits that the migrations were written with', HEAD, commitRows(early), figures],
    ['Commits added later: the first run, as recorded before any fix', FIRST_HEAD, laterRows, firstFigures],
    ['Commits added later: today', HEAD, laterRows, figures],
  ]
    .filter(([, , rows]) => rows.length > 0)
    .map(([title, ...table]) => `### ${title}\n\n${formatTable(...table)}`)
    .join('\n');
}

function commitRows(results) {
  return results.map((result) => {
    const { repo, commit, package: name, from, to } = result.upgrade;
    return {
      titles: [`${repo}@${commit.slice(0, 7)}`, `\`${name}\` ${from}${to ? ` → ${to}` : ''}`],
      results: [result],
    };
  });
}

function packageRows(all) {
  return [...new Set(all.map(({ upgrade }) => upgrade.package))].map((name) => {
    const results = all.filter(({ upgrade }) => upgrade.package === name);
    return { titles: [`${results.length} in all`, `\`${name}\``], results };
  });
}

function formatTable(head, rows, cellsOf) {
  const total = rows.length > 1 ? [{ titles: ['All', ''], results: rows.flatMap(({ results }) => results) }] : [];
  const rule = head.map((_, index) => (index < 2 ? '---' : '--:'));
  const body = [...rows, ...total].map(({ titles, results }) => [...titles, ...cellsOf(results)]);
  return [head, rule, ...body].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

function withShare(part, all) {
  return all === 0 ? 0 : `${part} (${Math.floor((100 * part) / all)}%)`;
}

function firstFigures(results) {
  const sum = (key) => results.reduce((total, { upgrade }) => total + upgrade.firstRun[key], 0);
  const all = sum('rewritten') + sum('finding') + sum('missed');
  return [all, withShare(sum('rewritten'), all), sum('finding'), sum('missed'), sum('wrongEdits')];
}

function figures(results) {
  const places = results.flatMap((result) => result.places);
  const sum = (listOf) => results.flatMap(listOf).length;
  const share = (kind, outcome) =>
    count(places, kind) === 0 ? '–' : `${count(places, kind, outcome)} of ${count(places, kind)}`;
  return [
    count(places),
    withShare(count(places, undefined, 'rewritten'), count(places)),
    count(places, undefined, 'finding'),
    count(places, undefined, 'elsewhere'),
    count(places, undefined, 'missed'),
    sum(({ extra }) => extra),
    sum(({ run }) => run.findings),
    share('optional', 'rewritten'),
    share('not-mechanical', 'finding'),
    count(places, 'unrelated'),
    `${sum(({ finished }) => finished.withStart.hunks)}, ${sum(({ finished }) => finished.withoutStart.hunks)}`,
  ];
}

/** What the flags ask to see of one upgrade. */
export function formatDetails({ upgrade, places, extra, run, optionalRun, finished }, flags) {
  const left = (kind, outcome) => places.filter((place) => place.label?.kind === kind && place.outcome === outcome);
  const { verbose } = flags;
  const sections = [
    verbose && ['Missed', hunks(left(undefined, 'missed'))],
    verbose && ['Left as a finding', hunks(left(undefined, 'finding'))],
    verbose && ['Settled elsewhere', hunks(left(undefined, 'elsewhere'))],
    verbose && ['Optional, not rewritten', hunks([...left('optional', 'missed'), ...left('optional', 'finding')])],
    flags['set-apart'] && ['Set apart', hunks(places.filter(({ label }) => label))],
    flags.extra && ['Extra edits', hunks(extra)],
    verbose && ['Findings', findings(run)],
    verbose && ['Our diff', run.diff],
    verbose && ['Our diff with --optional', optionalRun?.diff],
    verbose && ['Finished upgrade: findings', findings(finished.withStart)],
    verbose && ['Finished upgrade: our diff with --from', finished.withStart.diff],
    verbose && ['Finished upgrade: our diff without --from', finished.withoutStart.diff],
  ];
  return sections
    .filter((section) => section && section[1])
    .map(([title, body]) => `## ${upgrade.repo}@${upgrade.commit.slice(0, 7)}: ${title}\n\n${body}\n`)
    .join('');
}

function hunks(list) {
  const reason = ({ label, note, outcome }) =>
    label ? ` (${label.kind}, ${outcome}: ${label.reason})` : note ? ` (${note.reason})` : '';
  return list.map((hunk) => `${where(hunk)}${reason(hunk)}\n${hunk.text}\n`).join('\n');
}

function findings(run) {
  return run.findings.map((finding) => `${where(finding)} ${finding.message}\n`).join('');
}

function where({ path, first, last }) {
  return `${path}:${Math.floor(first)}${last > first ? `-${last}` : ''}`;
}
