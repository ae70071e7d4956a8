import { offsetInJson } from '../edit/json.js';
import type { PendingFinding } from '../engine/findings.js';
import { listSome } from '../wording.js';
import { readConfigText } from '../workspace/json-file.js';
import { type Repository, manifestPath } from '../workspace/repository.js';
import { manifestAfter } from './peers.js';
import { majorOf } from './ranges.js';
import { lockedCopies } from './read-back.js';
import type { Direct, Situation, UpgradeStep } from './step.js';

function atDeclaration(
  { source }: Pick<Repository, 'source'>,
  direct: Direct,
  finding: { code: string; message: string },
): PendingFinding {
  const { workspace, field, name } = direct.declarations[0]!;
  const path = manifestPath(workspace);
  const text = readConfigText(source, path) ?? '';
  const offset = offsetInJson(text, [field, name]) ?? 0;
  return { path, text, offset, message: finding.message, migration: `upgrade/${finding.code}` };
}

/** A step's concerns, each at the line that declares its package. */
export function concernFindings(
  repository: Pick<Repository, 'source'>,
  concerns: UpgradeStep['concerns'],
): PendingFinding[] {
  return concerns.map((concern) => atDeclaration(repository, concern.direct, concern));
}

/** For new type errors: the old majors of moved types that are still installed, since the two do not fit each other. */
export function secondCopyFindings(
  { directs, manager }: Situation,
  installed: Repository,
  { moves, errors }: { moves: UpgradeStep['moves']; errors: PendingFinding[] },
): PendingFinding[] {
  const byDirect = new Map(moves.map((move) => [move.direct, move]));
  const isSuspect = (name: string): boolean =>
    errors.some(({ message }) => name.startsWith('@types/') || message.includes(`node_modules/${name}/`));
  return moves.flatMap(({ direct, to }) => {
    if (!to || !isSuspect(to.name)) return [];
    const others = lockedCopies(installed, to.name).filter((version) => majorOf(version) !== majorOf(to.version));
    if (others.length === 0) return [];
    const holders = directs
      .filter((one) => manifestAfter(byDirect, one).dependencies?.[to.name])
      .map(({ name }) => name);
    const { why, dedupe } = manager.advice;
    const message = [
      `A second copy of ${to.name}, ${others.join(' and ')}, is still installed. Its types do not fit those of ${to.version}, which may be the cause of the type errors.`,
      holders.length > 0
        ? `It may come with ${listSome([...new Set(holders)], 3)}; "${why} ${to.name}" tells.`
        : `"${why} ${to.name}" tells what brings it in.`,
      `Upgrade that, or make the copies one with ${dedupe ? `"${dedupe}" or ` : ''}an override.`,
    ];
    return atDeclaration(installed, direct, { code: 'second-copy', message: message.join(' ') });
  });
}
