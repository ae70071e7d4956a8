import { groupBy } from '../collections.js';
import type { Checkout } from '../git/checkout.js';
import { commitSource } from '../git/commit-source.js';
import { changedBetween } from '../git/history.js';
import type { FileSource } from '../tree/file-source.js';
import { overlay } from '../tree/overlay.js';
import type { Base } from './bases.js';
import type { Chain } from './run-chain.js';

/** The files of one or more bases, which are migrated together. */
export interface Layer {
  source: FileSource;
  bases: Base[];
  /** The base that each file comes from, unless that is the first of them all. */
  owners?: Map<string, Base>;
}

const IS_MANIFEST = /(^|\/)package\.json$|lock(\.json|\.yaml)?$|\.jsonl$/;

/**
 * The trees in which some bases that lack the same migrations are migrated: the first base, and then that one with the own
 * files of the others laid over it. So a merged branch costs a run of its own only if it shares a file with another.
 */
export function layersOf([first, ...rest]: [Base, ...Base[]], checkout: Checkout): Layer[] {
  const ground = commitSource(checkout, first.commit);
  const seen = new Set([...ground.blobs].map(([path, blob]) => `${blob} ${path}`));
  const layers: Map<string, { base: Base; blob: string }>[] = [];
  for (const base of rest) {
    const changed = changedBetween(
      checkout,
      base.removedBy ? `${base.removedBy}..${base.commit}` : `${first.commit}...${base.commit}`,
    );
    const own = [...changed]
      .filter(([path, blob]) => /[^0]/.test(blob) && !IS_MANIFEST.test(path) && base.paths?.includes(path) !== false)
      .flatMap(([path, blob]) => (seen.size < seen.add(`${blob} ${path}`).size ? { path, blob } : []));
    if (own.length === 0) continue;
    const layer =
      layers.find((files) => !own.some(({ path }) => files.has(path))) ?? layers[layers.push(new Map()) - 1]!;
    for (const { path, blob } of own) layer.set(path, { base, blob });
  }
  const laidOver = layers.map((files): Layer => {
    checkout.objects.load([...files.values()].map(({ blob }) => blob));
    const states = [...files].map(
      ([path, { blob }]) => [path, { content: checkout.objects.blob(blob)!, mode: 0o644 }] as const,
    );
    const owners = new Map([...files].map(([path, { base }]) => [path, base]));
    return { source: overlay(ground, new Map(states)), bases: [...new Set(owners.values())], owners };
  });
  return [{ source: ground, bases: [first] }, ...laidOver];
}

/** What a layer's chain has done for each of its bases. What the `ground` layer's chain has done too is left out. */
export function splitChain(
  { bases, owners }: Layer,
  chain: Chain,
  ground: Chain | undefined,
): { base: Base; chain: Chain }[] {
  const ownerOf = (path: string): Base | undefined => {
    const isKnown = owners && !owners.has(path) && ground?.tree.text(path) === chain.tree.text(path);
    const base = isKnown ? undefined : (owners?.get(path) ?? bases[0]!);
    return base?.paths?.includes(path) === false ? undefined : base;
  };
  const stages = chain.stages.map(({ steps, texts, findings }) => ({
    steps,
    texts: groupBy(texts, ([path]) => ownerOf(path)),
    findings: groupBy(findings, ({ path }) => ownerOf(path)),
  }));
  return bases
    .filter((base) => stages.some(({ texts, findings }) => texts.has(base) || findings.has(base)))
    .map((base) => ({
      base,
      chain: {
        tree: chain.tree,
        stages: stages.map(({ steps, texts, findings }) => ({
          steps,
          texts: new Map(texts.get(base)),
          findings: findings.get(base) ?? [],
        })),
      },
    }));
}
