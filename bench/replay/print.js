const count = (places, kind, outcome) =>
  places.filter((place) => place.label?.kind === kind && (!outcome || place.outcome === outcome)).length;

/** A Markdown table with a row for each upgrade, and their sum. */
export function formatTable(results) {
  const rows = results.map((result) => {
    const { repo, commit, package: name, from, to } = result.upgrade;
    return [`${repo}@${commit.slice(0, 7)}`, `${name} ${from}${to ? ` → ${to}` : ''}`, ...figures([result])];
  });
  const head = [
    ...['Commit', 'Upgrade', 'Places', 'Rewritten', 'Finding', 'Missed', 'Extra edits', 'All findings'],
    ...['Optional: rewritten', 'Not mechanical: with a finding', 'Unrelated', 'Finished: edits with, without `--from`'],
  ];
  const total = results.length > 1 ? [['All', '', ...figures(results)]] : [];
  const rule = head.map((_, index) => (index < 2 ? '---' : '--:'));
  return [head, rule, ...rows, ...total].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

function figures(results) {
  const places = results.flatMap((result) => result.places);
  const sum = (listOf) => results.flatMap(listOf).length;
  const share = (kind, outcome) =>
    count(places, kind) === 0 ? '–' : `${count(places, kind, outcome)} of ${count(places, kind)}`;
  const [all, rewritten] = [count(places), count(places, undefined, 'rewritten')];
  return [
    all,
    all === 0 ? 0 : `${rewritten} (${Math.floor((100 * rewritten) / all)}%)`,
    count(places, undefined, 'finding'),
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
  const note = ({ label, outcome }) => (label ? ` (${label.kind}, ${outcome}: ${label.reason})` : '');
  return list.map((hunk) => `${where(hunk)}${note(hunk)}\n${hunk.text}\n`).join('\n');
}

function findings(run) {
  return run.findings.map((finding) => `${where(finding)} ${finding.message}\n`).join('');
}

function where({ path, first, last }) {
  return `${path}:${Math.floor(first)}${last > first ? `-${last}` : ''}`;
}
