import { placeFindings } from '../../engine/findings.js';
import { majorOf } from '../../upgrade/ranges.js';
import { type Move, blockersOf, nameAfter, titleOf } from '../../upgrade/step.js';
import type { StepOutcome } from '../../upgrade/upgrade-run.js';
import { cutShort, listSome } from '../../wording.js';
import { isRealRun } from '../deliver.js';
import { coverageNotes, heldBackNotes } from '../notes.js';
import type { Report } from '../report.js';
import { countEdited, findingsLeft, workDone } from '../summary.js';
import { count } from '../terminal.js';
import type { Conclusion } from './conclude-upgrade.js';
import type { UpgradeFlags } from './upgrade-flags.js';

const SHOWN_FINDINGS = 3;

/** What became of each step, what to do next, and last what was checked and what was not. */
export function summarizeUpgrade(
  conclusion: Conclusion,
  seen: { report: Report; typeErrors: number },
  flags: UpgradeFlags,
): string[] {
  const { outcomes, isSeries, preface } = conclusion;
  const kept = outcomes.filter(({ applied }) => applied);
  const isChanged = kept.some(({ applied }) => applied!.changes.length > 0);
  const total = `${isRealRun(flags) ? 'Took' : 'Would take'} ${kept.length} of ${count(outcomes.length, 'step')}.`;
  return [
    ...preface,
    ...kept.flatMap((outcome) => describeKept(outcome, flags)),
    ...outcomes.filter(({ applied }) => !applied).flatMap(describeLeftOut),
    ...(isSeries && outcomes.length > 0 ? [total] : []),
    ...findingsLeft(seen.report),
    ...(isChanged ? [nextStep(kept, flags), ...describeChecks(conclusion, seen.typeErrors, flags)] : []),
  ];
}

function describeKept({ step, applied, failure }: StepOutcome, flags: UpgradeFlags): string[] {
  const { result } = applied!;
  const covered = result.entries.map((entry) => entry.package);
  const uncovered = step.moves
    .filter(
      ({ direct, to }) => to && majorOf(to.version) !== majorOf(direct.version ?? '0') && !covered.includes(to.name),
    )
    .map(nameAfter)
    .filter((name) => !name.startsWith('@types/') && !result.request.packages.includes(name));
  return [
    ...new Set(step.moves.map((move) => describeMove(move, isRealRun(flags)))),
    ...workDone(result, countEdited(result.tree.changes()), flags),
    ...heldBackNotes(result),
    ...coverageNotes(result),
    ...(uncovered.length > 0 ? [`No registry has migrations for ${listSome([...new Set(uncovered)], 5)}.`] : []),
    ...(failure ? indented(failure.message, '') : []),
  ];
}

function describeMove({ direct, to, kind, reason }: Move, isReal: boolean): string {
  if (!to) return `${isReal ? 'Removed' : 'Would remove'} ${direct.name}: ${reason}.`;
  const versions = `${direct.version ? ` from ${direct.version}` : ''} to ${to.name === direct.package ? '' : `${to.name} `}${to.version}`;
  return `${isReal ? 'Upgraded' : 'Would upgrade'} ${direct.name}${versions}${kind === 'asked' ? '' : `: ${reason}`}.`;
}

function describeLeftOut({ step, failure, findings, typeErrors }: StepOutcome): string[] {
  const heading = `Left out ${titleOf(step)}:`;
  if (!failure) return [heading, ...blockersOf(step).map(({ message }) => `  ${message}`)];
  const causes = placeFindings([...findings, ...typeErrors], () => undefined);
  return [
    heading,
    ...indented(failure.message, '  '),
    ...causes.slice(0, SHOWN_FINDINGS).map(({ path, line, message }) => `  ${path}:${line} ${cutShort(message, 300)}`),
    ...(causes.length > SHOWN_FINDINGS ? [`  and ${count(causes.length - SHOWN_FINDINGS, 'more finding')}.`] : []),
    `  ${failure.hint}`,
  ];
}

/** A message whose later lines are a program's output. */
function indented(message: string, margin: string): string[] {
  return message.split('\n').map((line, index) => `${margin}${index > 0 ? '  | ' : ''}${cutShort(line, 300)}`);
}

function nextStep(kept: StepOutcome[], flags: UpgradeFlags): string {
  if (!isRealRun(flags))
    return `Nothing was ${flags.dryRun ? 'written or ' : ''}installed, so the diff lacks the lockfile.`;
  if (kept.some(({ failure }) => failure))
    return 'The step is kept. Mend it, or take it back: depmigrate undo, then install.';
  if (flags.commit) return `Next: review the ${kept.length === 1 ? 'commit' : `${kept.length} commits`}.`;
  return 'Next: review the diff, and commit. To take it all back: depmigrate undo, then install.';
}

function describeChecks({ outcomes, types }: Conclusion, typeErrors: number, flags: UpgradeFlags): string[] {
  if (!isRealRun(flags)) return ['Checked: peers and engines. Not checked: the install, types and tests.'];
  const tests = (flags.test ?? []).map((command) => `"${command}"`);
  const hasFailed = outcomes.some(({ applied, failure }) => applied && failure);
  const hasInstalled = outcomes.some(({ applied, step }) => applied && step.moves.length > 0);
  const verdict = typeErrors > 0 ? count(typeErrors, 'new error') : 'no new error';
  const checked = [
    hasInstalled && 'the install',
    types?.last.checked.length && `types (${listSome(types.last.checked, 3)}: ${verdict})`,
    tests.length > 0 && (hasFailed ? 'your tests, up to the failure above' : tests.join(', ')),
  ];
  const whyNoTypes =
    flags.verify === false ? '--no-verify' : hasInstalled ? 'there is no tsconfig.json' : 'no version changed';
  const unchecked = [
    ...(types ? types.last.stopped : [`types (${whyNoTypes})`]),
    tests.length > 0 ? 'what your tests do not cover' : 'the build and the tests (pass --test <command>)',
  ];
  return [`Checked: ${checked.filter(Boolean).join('; ') || 'nothing'}.`, `Not checked: ${unchecked.join('; ')}.`];
}
