import { ExpectedError } from '../../errors.js';
import type { FileSource } from '../../tree/file-source.js';
import { planStep } from '../../upgrade/plan-step.js';
import { type Spec, meantBy, parseSpec } from '../../upgrade/spec.js';
import { StepOrder, listSteps } from '../../upgrade/step-order.js';
import { type Situation, blockersOf, titleOf } from '../../upgrade/step.js';
import type { ExitCode } from '../command.js';
import { isText, warn } from '../deliver.js';
import { toRequest } from '../flags.js';
import { openProject } from '../open-project.js';
import { type Io, printable } from '../terminal.js';
import { type Conclusion, concludeUpgrade } from './conclude-upgrade.js';
import { openSituation, surveyNames } from './open-situation.js';
import { pickSteps } from './pick-steps.js';
import { StepTaker, Unsound } from './step-taker.js';
import { type UpgradeFlags, refuseEarly } from './upgrade-flags.js';

/** Takes one step for the named packages, or many in turn. A dry run shows all of that but the lockfile. */
export async function runUpgrade(words: string[], flags: UpgradeFlags, io: Io): Promise<ExitCode> {
  const specs = words.map(parseSpec);
  const source = openProject(flags, io);
  await refuseEarly(source, specs, flags, io);
  const { situation, again } = await openSituation(source, { specs, flags, io });
  if (situation.manager.program === 'deno')
    throw new ExpectedError(
      'upgrade installs with npm, pnpm, Yarn or Bun, and this project uses deno.',
      'Bump and install by hand, then run depmigrate.',
    );
  const isSeries = flags.all || specs.length === 0;
  const survey = isSeries ? surveyNames(situation, specs) : undefined;
  const streams = { input: process.stdin, output: process.stderr };
  const names =
    survey && (flags.all ? survey.names : await pickSteps(await listSteps(situation, survey.names), streams));
  // Only what the user has named may run the code that it ships.
  const request = toRequest(isSeries ? [] : specs.map(({ name }) => name), flags, io);
  return StepTaker.during({ situation, request, flags, io, isSeries }, async (taker) => {
    const preface = names
      ? await takeInTurn(taker, { situation, again, names, io }).catch((error: unknown) => stopEarly(taker, error))
      : await takeOne(taker, situation, specs);
    const conclusion: Conclusion = {
      ...taker.conclusion(),
      isSeries,
      preface: [...(survey?.heldBack ?? []), ...preface],
    };
    return isSeries ? concludeSeries(conclusion, taker, flags, io) : concludeOne(conclusion, taker, flags, io);
  });
}

async function takeOne(taker: StepTaker, situation: Situation, specs: Spec[]): Promise<string[]> {
  const step = await planStep(situation, specs);
  await taker.take(situation, step);
  const unmoved = specs
    .flatMap((spec) => meantBy(situation.directs, situation.entries, spec))
    .filter((direct) => direct.isFromRegistry && !step.moves.some((move) => move.direct.name === direct.name));
  const isHeld = (name: string): boolean => step.heldBack.some((line) => line.startsWith(`${name} `));
  const already = unmoved
    .filter(({ name }) => !isHeld(name))
    .map(({ name, version }) => `${name} is at ${version} already.`);
  return [...new Set(already), ...step.heldBack];
}

interface Series {
  situation: Situation;
  again(source: FileSource): Promise<Situation>;
  names: string[];
  io: Io;
}

/** Each step is planned on what the ones before it have really left. */
async function takeInTurn(taker: StepTaker, { situation: start, again, names, io }: Series): Promise<string[]> {
  const order = new StepOrder(names);
  let situation = start;
  for (let step; taker.canGoOn && (step = await order.next(situation));) {
    io.stderr.write(`${printable(`Step ${taker.outcomes.length + 1}: ${titleOf(step)}.`)}\n`);
    const outcome = await taker.take(situation, step);
    if (outcome?.applied) situation = await again(taker.source);
    else order.leaveOut(step);
    if (outcome && !outcome.applied)
      io.stderr.write(`It is ${outcome.failure ? 'taken back' : 'blocked'}; the summary says why.\n`);
  }
  return taker.outcomes.length === 0 && taker.canGoOn ? ['No step is left to take.'] : [];
}

/** Once a step is in the project, an error must not hide it, as exit 2 would. */
function stopEarly(taker: StepTaker, error: unknown): string[] {
  if (!(error instanceof ExpectedError) || !taker.outcomes.some(({ applied }) => applied)) throw error;
  taker.isStopped = true;
  return [`The remaining steps were not tried: ${error.message}`, error.hint];
}

async function concludeSeries(
  conclusion: Conclusion,
  taker: StepTaker,
  flags: UpgradeFlags,
  io: Io,
): Promise<ExitCode> {
  const { findings } = await concludeUpgrade(conclusion, flags, io);
  if (taker.interruption) return interrupted(taker, io);
  const isWhole = taker.canGoOn && conclusion.outcomes.every(({ status }) => status === 'upgraded');
  return isWhole && !(flags.strict && findings.length > 0) ? 0 : 1;
}

async function concludeOne(conclusion: Conclusion, taker: StepTaker, flags: UpgradeFlags, io: Io): Promise<ExitCode> {
  const [outcome] = conclusion.outcomes;
  if (outcome?.applied) return concludeSeries(conclusion, taker, flags, io);
  if (!outcome) return interrupted(taker, io);
  const { step, failure } = outcome;
  if (failure) io.stderr.write('The manifests and the lockfile are as they were.\n');
  if (failure instanceof Unsound) {
    await (await import('../verify-run.js')).refuseRun(failure.result, flags, io);
    return 1;
  }
  if (!isText(flags)) await concludeUpgrade({ ...conclusion, isSilent: true }, flags, io);
  else for (const warning of new Set(conclusion.warnings)) await warn(warning, io);
  throw (
    failure ??
    new ExpectedError(
      [`The upgrade of ${titleOf(step)} is blocked:`, ...blockersOf(step).map(({ message }) => message)].join('\n'),
      'Nothing was changed. To go on all the same, pass --force.',
    )
  );
}

function interrupted({ interruption }: StepTaker, io: Io): ExitCode {
  io.stderr.write(`${printable(interruption!)}\n`);
  return 130;
}
