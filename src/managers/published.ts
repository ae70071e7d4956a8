import semver from 'semver';
import { isRecord } from '../collections.js';
import { ExpectedError, codeOf, messageOf } from '../errors.js';
import { loadDependency } from '../installation.js';
import { type Manifest, valueAt } from '../workspace/manifest.js';
import type { Manager } from './manager.js';
import { type Connection, isOn, readSettingsFile } from './npmrc.js';

/** One version of a package, as a registry describes it. */
export interface PublishedVersion {
  name: string;
  version: string;
  manifest: Manifest;
  /** When it was published, if the registry tells. */
  date?: number;
}

/** What a registry has of a package. */
export interface Published {
  name: string;
  /** From the lowest up. */
  versions: string[];
  tags: Record<string, string>;
  at(version: string): PublishedVersion | undefined;
}

type Fetch = (path: string, options: object) => Promise<Pick<Response, 'headers' | 'json'>>;

/** What is kept of each version. A package can have thousands, and the rest is most of their size. */
const FIELDS = [
  ...['engines', 'dependencies', 'peerDependencies', 'peerDependenciesMeta', 'deprecated', 'repository', 'homepage'],
  ...['type', 'main', 'bin', 'exports', 'types', 'typings', 'depmigrate', 'ng-update', 'nx-migrations'],
];

/** The address of the registry that has a package, unless it is the default one. */
export function serverOf(name: string, connection: Connection): string | undefined {
  return (connection[`${name.split('/')[0]}:registry`] ?? connection['registry']) as string | undefined;
}

export function notPublished(name: string): ExpectedError {
  return new ExpectedError(
    `The npm registry has no package ${name}.`,
    "Check your package manager's config and login. For a package on the disk, impact and draft take folders as --from and --to.",
  );
}

/** Asks the package's registry. An answer in the `cache` folder spares the download if it is still true. */
export async function lookUp(
  name: string,
  { program, connection }: Manager,
  cache: string,
): Promise<Published | undefined> {
  const options = { ...fetchOptions(connection), registry: serverOf(name, connection), cache };
  try {
    const response = await loadDependency<Fetch>('npm-registry-fetch')(
      `/${name.replace('/', '%2f')}`,
      Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
    );
    // The library falls back on its cache when the registry does not answer.
    if (response.headers.get('x-local-cache-status') === 'stale' && !isOn(connection['offline']))
      throw new Error(`${new URL(options.registry ?? 'about:blank').host || 'The registry'} does not answer.`);
    return toPublished(name, await response.json());
  } catch (error) {
    if (codeOf(error) === 'E404') return undefined;
    throw new ExpectedError(
      `${program} could not look up ${name}: ${messageOf(error).replace(/\/\/[^/\s]*@/g, '//')}`,
      `Check the network, and the registry and login in your ${program} config.`,
    );
  }
}

function fetchOptions(connection: Connection): object {
  const { cafile, ca, offline, noproxy } = connection;
  return {
    ...connection,
    ca: (typeof cafile === 'string' && readSettingsFile(cafile)) || ca,
    httpsProxy: connection['https-proxy'],
    noProxy: [noproxy ?? []].flat().join() || undefined,
    strictSSL: String(connection['strict-ssl']) !== 'false',
    offline: isOn(offline),
    preferOnline: true,
    maxSockets: 16,
    timeout: 60_000,
    retry: { retries: 1, minTimeout: 500 },
  };
}

export function toPublished(name: string, answer: unknown): Published | undefined {
  const [all, tags] = [valueAt(answer, 'versions'), valueAt(answer, 'dist-tags')];
  if (!isRecord(all)) return undefined;
  const found = Object.entries(all).flatMap(([version, fields]): PublishedVersion[] => {
    const manifest = Object.fromEntries(FIELDS.map((field) => [field, valueAt(fields, field)]));
    const date = Date.parse(String(valueAt(answer, 'time', version))) || undefined;
    return semver.valid(version) ? [{ name, version, manifest, date }] : [];
  });
  const byVersion = new Map(found.map((one) => [one.version, one]));
  const sorted = semver.sort(found.map(({ version }) => new semver.SemVer(version))).map(({ raw }) => raw);
  return { name, versions: sorted, tags: (tags ?? {}) as Published['tags'], at: (version) => byVersion.get(version) };
}
