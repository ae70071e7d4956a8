import { posix } from 'node:path';
import { remember } from '../collections.js';
import type { SourceFiles } from '../engine/source-files.js';

const MIN_LIKENESS = 0.5;

/**
 * Tells what a base's file is called today. Git's own guess is no help here: it does not see files that are not staged,
 * and it counts every migrated line against a match.
 */
export function renamesSince(
  basePaths: string[],
  today: SourceFiles,
): (path: string, texts: string[]) => string | undefined {
  const known = new Set(basePaths);
  const lines = new Map<string, string[]>();
  const linesOf = (text: string): string[] =>
    text
      .split('\n')
      .map((line) => line.trim())
      .filter((line) => /\w/.test(line));
  return (path, texts) => {
    if (today.text(path) !== undefined) return path;
    const own = new Set(texts.flatMap(linesOf));
    const size = linesOf(texts[0]!).length;
    const ranked = today
      .paths()
      .filter((other) => !known.has(other))
      .map((other) => {
        const theirs = remember(lines, other, () => linesOf(today.text(other) ?? ''));
        const likeness = theirs.filter((line) => own.has(line)).length / Math.max(size, theirs.length);
        return { other, likeness: likeness + (posix.parse(other).name === posix.parse(path).name ? 0.2 : 0) };
      })
      .sort((a, b) => b.likeness - a.likeness);
    const [best, second] = ranked;
    return best && best.likeness > MIN_LIKENESS && best.likeness !== second?.likeness ? best.other : undefined;
  };
}
