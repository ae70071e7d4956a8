import { remember } from '../collections.js';
import type { GitObjects } from '../git/objects.js';
import { type Pattern, type Sighting, locate } from './locate.js';
import { TODAY } from './timeline.js';
import { withLineFeeds } from './tokens.js';

/**
 * `unbroken`: it has read this way in every commit since the old version. `reverted`: it was migrated, and then changed
 * back. `unexplained`: it turned up after the upgrade.
 */
export type Descent = 'unbroken' | 'reverted' | 'unexplained';

/** Follows the places of one file through the commits since the upgrade. Git is asked only when a place needs it. */
export class Provenance {
  #blobs: Map<string, string | undefined> | undefined;
  readonly #sightings = new Map<string, Sighting[]>();

  /** `paths` are the names that the file has had. `sources` is the graph of `Since`. */
  constructor(
    readonly pattern: Pattern,
    readonly paths: string[],
    readonly sources: Map<string, string[]>,
    readonly objects: GitObjects,
  ) {}

  /** How a place that is in an old form today came to be so. */
  descentOf(place: number): Descent {
    let descent: Descent = 'unbroken';
    const open = new Set([TODAY]);
    for (const commit of open) {
      const sources = this.sources.get(commit);
      if (!sources) continue;
      const states = sources.map((source) => this.#sightingAt(source, place)?.form?.state);
      const pending = sources.filter((_, index) => states[index] && states[index] !== 'new');
      if (pending.length === 0 && states.includes('new')) return 'reverted';
      if (pending.length === 0) descent = 'unexplained';
      for (const source of pending) open.add(source);
    }
    return descent;
  }

  /** Whether some commit since the upgrade has the place migrated, so that what has become of it is a person's doing. */
  wasMigrated(place: number): boolean {
    return [...this.sources.keys()].reverse().some((commit) => {
      const sighting = commit === TODAY ? undefined : this.#sightingAt(commit, place);
      return sighting?.form && sighting.form.state !== 'old' && !sighting.isAmbiguous;
    });
  }

  /** The texts that the file has had since the upgrade, each with where the places are in it. */
  versions(): { text: string; sightings: Sighting[] }[] {
    const blobs = (this.#blobs ??= this.#loadBlobs());
    const since = new Set([...this.sources.keys()].flatMap((commit) => blobs.get(commit) ?? []));
    return [...since].map((blob) => ({
      text: withLineFeeds(this.objects.text(blob)!),
      sightings: this.#sightingsIn(blob),
    }));
  }

  #sightingsIn(blob: string): Sighting[] {
    return remember(this.#sightings, blob, () => locate(this.pattern, withLineFeeds(this.objects.text(blob)!)));
  }

  #sightingAt(commit: string, place: number): Sighting | undefined {
    const blob = (this.#blobs ??= this.#loadBlobs()).get(commit);
    return blob === undefined ? undefined : this.#sightingsIn(blob)[place];
  }

  #loadBlobs(): Map<string, string | undefined> {
    const commits = commitsOf(this.sources);
    this.objects.load(this.objects.idsAt(commits, this.paths));
    return new Map(commits.map((commit) => [commit, this.objects.idsAt([commit], this.paths).find(Boolean)]));
  }
}

export function commitsOf(sources: Map<string, string[]>): string[] {
  return [...new Set([...sources.values()].flat())];
}
