import { groupBy, remember } from '../collections.js';
import { parseScript } from '../edit/parse-script.js';
import { lineEnd } from '../edit/text.js';
import type { PendingFinding } from '../engine/findings.js';
import type { SourceFiles } from '../engine/source-files.js';
import { isIgnoredAt } from '../syntax/ignore-comments.js';
import type { Script } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import { type Hunk, compareTexts, mapOffset } from '../tree/compare.js';
import { isSourcePath } from '../workspace/sources.js';
import { renamesSince } from './renames.js';
import type { Chain } from './run-chain.js';
import { shapeOf } from './tokens.js';

/** The findings of a base's once-only migrations whose code nobody has touched since. */
export function standingFindings({ tree, stages }: Chain, files: SourceFiles): PendingFinding[] {
  const nameToday = renamesSince(tree.source.list(), files);
  const found = stages.filter(({ steps }) => !steps[0]!.entry.repeatable).flatMap(({ findings }) => findings);
  return [...groupBy(found, ({ path }) => path)].flatMap(([basePath, findings]) => {
    const migrated = tree.text(basePath) ?? findings[0]!.text;
    const path = nameToday(basePath, [findings[0]!.text, migrated]);
    if (path === undefined || !files.canEdit(path)) return [];
    const text = files.text(path)!;
    const scripts = new Map<string, Script>();
    const scriptOf = (whole: string): Script | undefined =>
      isSourcePath(path) ? remember(scripts, whole, () => parseScript(path, whole)) : undefined;
    const diffs = new Map<string, Hunk[]>();
    const toMigrated = new Map<string, Hunk[]>();
    return findings.flatMap((finding) => {
      const offset = mapOffset(
        remember(toMigrated, finding.text, () => compareTexts(finding.text, migrated)),
        finding.offset,
      );
      for (const [earlier, start] of [
        [migrated, offset],
        [finding.text, finding.offset],
      ] as const) {
        const at = mapOffset(
          remember(diffs, earlier, () => compareTexts(earlier, text)),
          start,
        );
        if (codeAt(earlier, start, scriptOf(earlier)) !== codeAt(text, at, scriptOf(text))) continue;
        return isSourcePath(path) && isIgnoredAt(scriptOf(text)!, at) ? [] : [{ ...finding, path, text, offset: at }];
      }
      return [];
    });
  });
}

/** The code that a finding is about: from its place to the end of the line, or of the expression that starts there. */
function codeAt(text: string, offset: number, script: Script | undefined): string {
  let end = lineEnd(text, offset);
  let node = script && nodeAt(script.file, offset);
  for (; node && node !== script?.file && node.getStart() === offset && !('statements' in node); node = node.parent)
    end = Math.max(end, node.end);
  return shapeOf(text.slice(offset, end));
}
