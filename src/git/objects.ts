import { posix } from 'node:path';
import { remember } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { tryGit } from '../run-git.js';
import { decode } from '../tree/encoding.js';

/** Reads git's objects, each once. Asking for many together takes one process, so callers name ahead what they will need. */
export class GitObjects {
  readonly #ids = new Map<string, string | undefined>();
  readonly #fromTop = new Map<string, string>();
  readonly #blobs = new Map<string, Buffer>();

  /** `prefix` leads from the top of the repository to the project's root. */
  constructor(
    readonly root: string,
    readonly prefix: string,
  ) {}

  /** The object that each name stands for, if there is one. */
  resolve(names: string[]): (string | undefined)[] {
    const unknown = [...new Set(names)].filter((name) => !this.#ids.has(name) && !/\n|:\.\.(\/|$)/.test(name));
    const lines =
      unknown.length > 0 ? this.#catFile('--batch-check=%(objectname)', unknown).toString().split('\n') : [];
    unknown.forEach((name, index) => this.#ids.set(name, /^[0-9a-f]+$/.exec(lines[index]!)?.[0]));
    return names.map((name) => this.#ids.get(name));
  }

  /** The id of each of the project's paths in each commit. */
  idsAt(commits: string[], paths: string[]): (string | undefined)[] {
    const fromTop = paths.map((path) => remember(this.#fromTop, path, () => posix.join(this.prefix, path)));
    return this.resolve(commits.flatMap((commit) => fromTop.map((path) => `${commit}:${path}`)));
  }

  idAt(commit: string, path: string): string | undefined {
    return this.idsAt([commit], [path])[0];
  }

  load(ids: (string | undefined)[]): void {
    const unknown = [...new Set(ids)].filter((id): id is string => id !== undefined && !this.#blobs.has(id));
    if (unknown.length === 0) return;
    const output = this.#catFile('--batch=%(objectsize)', unknown);
    let at = 0;
    for (const id of unknown) {
      const start = output.indexOf(10, at) + 1;
      const size = Number(output.toString('latin1', at, start - 1));
      if (Number.isNaN(size)) throw this.#failure();
      this.#blobs.set(id, output.subarray(start, start + size));
      at = start + size + 1;
    }
  }

  has(id: string): boolean {
    return this.#blobs.has(id);
  }

  blob(id: string | undefined): Buffer | undefined {
    this.load([id]);
    return id === undefined ? undefined : this.#blobs.get(id);
  }

  text(id: string | undefined): string | undefined {
    const blob = this.blob(id);
    return blob && decode(blob).text;
  }

  #catFile(mode: string, names: string[]): Buffer {
    const output = tryGit(this.root, ['cat-file', '--buffer', mode], `${names.join('\n')}\n`);
    if (!output) throw this.#failure();
    return output;
  }

  #failure(): ExpectedError {
    return new ExpectedError(
      'Git cannot read part of the history.',
      'In a partial clone, run again with the remote in reach. Otherwise git fsck tells what is missing.',
    );
  }
}
