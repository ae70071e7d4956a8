import type { Base } from './bases.js';
import { commitsOf } from './provenance.js';
import type { Today } from './replay-base.js';
import type { Chain } from './run-chain.js';
import type { Settled } from './settle.js';
import { withLineFeeds } from './tokens.js';

/** Carries over the files that a once-only migration makes and deletes in a base, and that its recorded run never saw. */
export function carryWholeFiles(base: Base, { tree, stages }: Chain, { files, timeline }: Today): Settled {
  const settled: Settled = { changed: [], findings: [] };
  const since = commitsOf(base.sources).filter((commit) => base.sources.has(commit));
  const today = files.tree;
  for (const { steps, texts } of stages.filter((stage) => !stage.steps[0]!.entry.repeatable)) {
    const step = steps[0]!;
    const recorded = steps.flatMap((other) => other.recorded?.files ?? []);
    const paths = [...texts.keys()].filter((path) => !recorded.includes(path) && files.canEdit(path));
    const deleted = paths.filter((path) => tree.text(path) === undefined && today.text(path) !== undefined);
    const created = paths.filter(
      (path) =>
        tree.originalText(path) === undefined &&
        tree.text(path) !== undefined &&
        today.text(path) === undefined &&
        !timeline.checkout.objects.idsAt(since, [path]).some(Boolean),
    );
    const isUnchanged = (path: string): boolean =>
      withLineFeeds(today.text(path)!) === withLineFeeds(tree.originalText(path) ?? '');
    if (base.trust === 'doubtful' || !deleted.every(isUnchanged)) {
      const message = `The migration removes or moves this file, which came in or was edited after it ran.${created.length > 0 ? ` It makes ${created.join(', ')}.` : ''} Do that by hand.`;
      settled.findings.push(
        ...deleted.map((path) => ({ path, text: today.text(path)!, offset: 0, message, migration: step.entry.id })),
      );
      continue;
    }
    for (const path of deleted) today.delete(path);
    for (const path of created) today.write(path, tree.read(path)!);
    settled.changed.push(...[...deleted, ...created].map((path) => ({ step, path })));
  }
  return settled;
}
