import { ownerAmong } from '../engine/batches.js';
import type { SourceFiles } from '../engine/source-files.js';
import type { Trace } from '../ledger/trace.js';
import type { Step } from '../plan/plan.js';
import { literally } from '../usages/text-filter.js';
import type { Base } from './bases.js';
import { earlyOutputIn } from './early-output.js';
import { judgeFile } from './judge-file.js';
import { locate } from './locate.js';
import type { Outcome } from './outcome.js';
import { type Place, placesOf } from './places.js';
import { Provenance } from './provenance.js';
import { renamesSince } from './renames.js';
import type { Chain } from './run-chain.js';
import type { Timeline } from './timeline.js';
import { shapeOf, withLineFeeds } from './tokens.js';

export interface Today {
  files: SourceFiles;
  timeline: Timeline;
  /** What the recorded runs of these steps wrote. */
  tracesOf(steps: Step[]): Trace[];
}

/** Holds the migrated files of one base against today's. */
export function judgeBase(base: Base, { tree, stages }: Chain, { files, timeline, tracesOf }: Today): Outcome[] {
  const nameToday = renamesSince(tree.source.list(), files);
  const owners = stages.map(({ steps }) => ownerAmong(steps, files));
  const allTraces = tracesOf(base.steps);
  const rank = base.trust === 'doubtful' ? 0 : base.steps.length;
  return [...new Set(stages.flatMap(({ texts }) => [...texts.keys()]))].flatMap((basePath) => {
    const changing = [...stages.keys()].filter((index) => stages[index]!.texts.has(basePath));
    const all = [tree.originalText(basePath), ...changing.map((index) => stages[index]!.texts.get(basePath))];
    if (all.includes(undefined)) return [];
    const [before, ...texts] = (all as string[]).map(withLineFeeds) as [string, ...string[]];
    const after = texts.at(-1)!;
    const path = nameToday(basePath, [before, after]) ?? basePath;
    if (!files.canEdit(path)) return [];
    const text = withLineFeeds(files.text(path) ?? '');
    const stepsOf = (indices: number[]): Step[] => indices.map((index) => owners[changing[index]!]!(path));
    const common = { path, rank, base: { before, after } };
    if (text === after) return [{ ...common, action: 'done' as const, start: 0, end: text.length, text, steps: [] }];
    const pattern = { before, after, places: placesOf(basePath, before, texts) };
    const traces = allTraces.filter((trace) => trace.path === path || trace.path === basePath);
    let earlyOutput: ReturnType<typeof earlyOutputIn> | undefined;
    const verdicts = judgeFile({
      pattern,
      path,
      text,
      traces,
      trust: base.trust,
      label: base.commit.slice(0, 7),
      provenance: new Provenance(pattern, [...new Set([path, basePath])], base.sources, timeline.checkout.objects),
      earlyOutput: () =>
        (earlyOutput ??= earlyOutputIn(
          { path: basePath, text: before, today: text },
          traces.length > 0 ? traces : renamedTraces(allTraces, tree.source.list(), basePath),
          timeline,
          base.commit,
        )),
    });
    const { objects } = timeline.checkout;
    const remaining = base.removedBy && objects.text(objects.idAt(base.removedBy, basePath));
    const stayed = remaining ? locate(pattern, withLineFeeds(remaining)) : [];
    return pattern.places.flatMap((place, index): Outcome[] => {
      const verdict = stayed[index]?.form ? undefined : verdicts[index];
      const own = {
        ...common,
        text: place.forms[0]!.text,
        steps: stepsOf(place.stages),
        isShared: place.isImport || place.kind === undefined,
      };
      if (verdict === 'lost')
        return movedTo(place, before, { tree, stages }, files).map((at) => ({
          ...own,
          ...at,
          action: 'report',
          reason: `This was written for the old version, in ${basePath}, and has moved since.`,
        }));
      return verdict ? [{ ...own, ...verdict }] : [];
    });
  });
}

/** The traces of files that the base does not have, one of which this file may be under a later name. */
function renamedTraces(traces: Trace[], basePaths: string[], path: string): Trace[] {
  const known = new Set(basePaths);
  return traces.filter((trace) => !known.has(trace.path) && trace.path !== path);
}

/** Where today's files hold a place's old code, and the migrated base does not. */
function movedTo(
  { start, end, isImport, kind }: Place,
  before: string,
  { tree }: Chain,
  files: SourceFiles,
): Pick<Outcome, 'path' | 'start' | 'end'>[] {
  if (isImport || kind === undefined) return [];
  const old = before.slice(start, end);
  const pattern = new RegExp(`(?<![\\w$.])${literally(old).replace(/\s+/g, '\\s*')}`, 'g');
  const name = shapeOf(old).split(' ')[0]!;
  return files.paths().flatMap((path) => {
    const text = files.canEdit(path) ? files.text(path) : undefined;
    if (!text?.includes(name)) return [];
    const found = [...withLineFeeds(text).matchAll(pattern)];
    const isNew = found.length > 0 && found.length > [...(tree.text(path) ?? '').matchAll(pattern)].length;
    return isNew ? found.map(({ 0: match, index }) => ({ path, start: index, end: index + match.length })) : [];
  });
}
