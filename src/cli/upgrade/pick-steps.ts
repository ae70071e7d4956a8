import type { Readable, Writable } from 'node:stream';
import { ExpectedError } from '../../errors.js';
import { type UpgradeStep, blockersOf } from '../../upgrade/step.js';
import { listSome } from '../../wording.js';
import { printable } from '../terminal.js';

/** Lets a person pick among some steps, and gives the packages that the picked ones are for. */
export async function pickSteps(
  steps: UpgradeStep[],
  streams: { input: Readable; output: Writable },
): Promise<string[]> {
  if (steps.length === 0) return [];
  const { multiselect } = await import('@clack/prompts');
  const options = steps.map((step) => {
    const [{ direct, to }, ...others] = step.moves as [UpgradeStep['moves'][number]];
    const along =
      others.length > 0
        ? `, with ${listSome(
            step.moves.slice(1).map((move) => move.direct.name),
            3,
          )}`
        : '';
    const [blocker] = blockersOf(step);
    return {
      value: direct.name,
      label: printable(`${direct.name} ${direct.version} to ${to!.version}${along}${blocker ? ' (blocked)' : ''}`),
      hint: blocker && printable(blocker.message),
    };
  });
  const picked = await multiselect({ ...streams, message: 'Which steps? Space picks, and Enter starts.', options });
  if (typeof picked === 'symbol') throw new ExpectedError('Cancelled.', 'Nothing was written.');
  return picked;
}
