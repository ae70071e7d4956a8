import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { remember } from '../../collections.js';
import { ExpectedError, messageOf } from '../../errors.js';
import { type Manager, findManager } from '../../managers/manager.js';
import { formatNpmrc } from '../../managers/npmrc.js';
import { checkName } from '../../managers/package-name.js';
import { type Published, lookUp, serverOf } from '../../managers/published.js';
import { type Environment, type Outcome, lastWords, parseAnswer, runProgram } from '../../managers/run-program.js';
import { valueAt } from '../../workspace/manifest.js';
import { type Copy, copyIn } from './release.js';

/**
 * Published packages, asked for with the config of the project's own package manager. The user's npm fetches them into
 * a cache outside the project.
 */
export class Npm {
  readonly cache: string;
  readonly #published = new Map<string, Promise<Published | undefined>>();
  #manager: Promise<Manager> | undefined;

  constructor(
    private readonly root: string,
    private readonly env: Environment,
    private readonly onProgress: (message: string) => void = () => undefined,
  ) {
    const caches = env['XDG_CACHE_HOME'] || env['LOCALAPPDATA'] || join(homedir(), '.cache');
    this.cache = join(caches, 'depmigrate');
  }

  /** The project's package manager, with its settings. */
  manager(): Promise<Manager> {
    return (this.#manager ??= findManager(this.root, this.env));
  }

  /** Undefined for a package that the registry does not have. */
  published(name: string): Promise<Published | undefined> {
    checkName(name);
    return remember(this.#published, name, async () => lookUp(name, await this.manager(), join(this.cache, 'answers')));
  }

  /** The versions of a package that are in the cache. */
  async cached(name: string): Promise<string[]> {
    const shelf = await this.#shelf(name);
    return fs.existsSync(shelf) ? fs.readdirSync(shelf) : [];
  }

  /** A published version with its dependencies, from the cache or into it. */
  async fetch(name: string, version: string): Promise<Copy> {
    return this.#install(name, version, join(await this.#shelf(name), version));
  }

  /** A packed package with its dependencies. */
  unpack(name: string, tarball: string): Promise<Copy> {
    checkName(name);
    return this.#install(name, `file:${tarball}`, join(this.cache, 'packed', digest(fs.readFileSync(tarball)), name));
  }

  /** Gives `work` an empty folder in the cache, which is gone afterwards unless it has moved it. */
  async inScratch<Result>(work: (folder: string) => Promise<Result> | Result): Promise<Result> {
    let folder: string;
    try {
      fs.mkdirSync(this.cache, { recursive: true });
      folder = fs.mkdtempSync(join(this.cache, 'scratch-'));
    } catch (error) {
      throw new ExpectedError(`Cannot use the cache: ${messageOf(error)}`, 'Set XDG_CACHE_HOME to a writable folder.');
    }
    try {
      return await work(folder);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  }

  async #install(name: string, specifier: string, home: string): Promise<Copy> {
    const installed = (): Copy | undefined => copyIn(join(home, 'node_modules', name));
    if (installed()) return installed()!;
    this.onProgress(`npm to fetch ${name} ${specifier}`);
    await this.inScratch(async (folder) => {
      const flags = ['--omit=optional', '--legacy-peer-deps', '--no-bin-links', '--no-package-lock', '--no-dry-run'];
      const outcome = await this.#run(folder, ['install', ...flags, '--no-engine-strict'], { [name]: specifier });
      if (!outcome.isOk) throw failure(`fetch ${name} ${specifier}`, outcome);
      settle(folder, home, () => installed() !== undefined);
    });
    if (installed()) return installed()!;
    throw new ExpectedError(`npm did not install ${name} ${specifier}.`, `Check your npm config, and remove ${home}.`);
  }

  /** Two registries may each have a package of one name and version, so each has its own part of the cache. */
  async #shelf(name: string): Promise<string> {
    checkName(name);
    return join(this.cache, 'packages', digest(serverOf(name, (await this.manager()).connection) ?? ''), name);
  }

  async #run(folder: string, args: string[], dependencies: Record<string, string>): Promise<Outcome> {
    const lent = join(folder, '.npmrc');
    fs.writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }));
    fs.writeFileSync(lent, formatNpmrc((await this.manager()).connection), { mode: 0o600 });
    // Some versions of npm prepare a git dependency even with scripts off; with no shell, they cannot.
    const safe = ['--ignore-scripts', `--script-shell=${join(folder, 'no-shell')}`, `--prefix=${folder}`];
    const quick = [
      '--no-audit',
      '--no-fund',
      '--no-update-notifier',
      '--fetch-retries=1',
      '--fetch-retry-mintimeout=500',
    ];
    try {
      return await runProgram('npm', [...safe, ...quick, '--no-global', ...args], { cwd: folder, env: this.env });
    } finally {
      fs.rmSync(lent, { force: true });
    }
  }
}

/** Moves a finished folder to its place in the cache, so that a half-made one is never taken for whole. */
export function settle(folder: string, home: string, isThere: () => boolean): void {
  if (isThere()) return;
  fs.rmSync(home, { recursive: true, force: true });
  fs.mkdirSync(dirname(home), { recursive: true });
  try {
    fs.renameSync(folder, home);
  } catch (error) {
    if (!isThere()) throw error;
  }
}

function digest(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 12);
}

function failure(task: string, outcome: Outcome): ExpectedError {
  const summary = valueAt(parseAnswer(outcome.stdout), 'error', 'summary');
  const lines = (typeof summary === 'string' ? summary : lastWords(outcome, 100)).split('\n');
  const cause = lines.filter((line) => !/^\s*$|^npm \S+ +(at|code|syscall|errno) /.test(line)).slice(0, 2);
  return new ExpectedError(
    `npm could not ${task}: ${cause.map((line) => line.replace(/^npm (error|ERR!) /, '')).join(' ')}`,
    'Check the network, and the registry and login in your npm config.',
  );
}
