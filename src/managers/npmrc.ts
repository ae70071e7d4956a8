import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { isRecord } from '../collections.js';
import { loadDependency } from '../installation.js';
import { diskSource } from '../tree/disk.js';
import { readConfigText } from '../workspace/json-file.js';
import { stringsOf } from '../workspace/manifest.js';
import type { Manager, Surroundings } from './manager.js';
import type { Environment } from './run-program.js';

/** A package manager's settings, by key. */
export type Settings = Record<string, unknown>;

/** How to reach the registries, in npm's keys: `registry`, `@scope:registry`, `//host/:_authToken`, `cafile` and so on. */
export type Connection = Settings;

interface Ini {
  parse(text: string): Settings;
  stringify(settings: Settings): string;
}

const CONNECTION_KEY = /^(registry|@.+:registry|\/\/.+|ca|cafile|cert|key|(https-|no)?proxy|strict-ssl|offline)$/;

/** The text of a file anywhere on the disk; empty if there is none. */
export function readSettingsFile(path: string): string {
  return (existsSync(path) && readConfigText(diskSource(dirname(path)), basename(path))) || '';
}

/** A folder on the disk and all above it, nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

export function homeOf(env: Environment): string {
  return env['HOME'] || homedir();
}

/** The settings of the `.npmrc` files and the environment. npm and pnpm hide the secrets among them when they are asked. */
export function readNpmrc({ root, env }: Surroundings, moreFiles: string[] = []): Settings {
  const fromEnv = settingsInEnv(env, 'npm_config_');
  const files = [
    fromEnv['globalconfig'] ?? join(dirname(dirname(process.execPath)), 'etc/npmrc'),
    fromEnv['userconfig'] ?? join(homeOf(env), '.npmrc'),
    ...moreFiles,
    join(root, '.npmrc'),
  ];
  const layers = files.map((file) => loadDependency<Ini>('ini').parse(readSettingsFile(resolve(root, String(file)))));
  return Object.assign({}, ...layers.map((layer) => withVariables(layer, env)), fromEnv) as Settings;
}

export function formatNpmrc(settings: Settings): string {
  return loadDependency<Ini>('ini').stringify(settings);
}

/** `npm_config_strict_ssl=false` as `{ 'strict-ssl': 'false' }`. */
export function settingsInEnv(env: Environment, prefix: string): Settings {
  const settings = Object.entries(env)
    .filter(([name, value]) => value && name.toLowerCase().startsWith(prefix))
    .map(([name, value]) => [name.slice(prefix.length), value] as const)
    .map(([key, value]) => [key.startsWith('//') ? key : key.replace(/(?!^)_/g, '-').toLowerCase(), value]);
  return Object.fromEntries(settings) as Settings;
}

/** Fills in `${NAME}` and `${NAME:-fallback}`, in keys and values at any depth. */
export function withVariables<Value>(value: Value, env: Environment): Value {
  if (typeof value === 'string') {
    const fill = (_: string, name: string, fallback = ''): string => env[name] || fallback;
    return value.replace(/\$\{(\w+)\??(?::?-([^}]*))?\}/g, fill) as Value;
  }
  if (!isRecord(value)) return value;
  const pairs = Object.entries(value).map((pair) => pair.map((part) => withVariables(part, env)));
  return Object.fromEntries(pairs) as Value;
}

/** The part of some settings that is about reaching the registries, with the paths in it made absolute. */
export function connectionIn(settings: Settings, root: string): Connection {
  const pairs = Object.entries(settings)
    .filter(([key, value]) => CONNECTION_KEY.test(key) && value !== undefined && value !== null && value !== '')
    .map(([key, value]) => [key, /(ca|cert|key)file$/.test(key) ? resolve(root, String(value)) : value]);
  return Object.fromEntries(pairs) as Connection;
}

/** The settings that log in to one registry. `login` is `name:password`, in Base64 or not. */
export function credentialsFor(url: string, { token, login }: { token?: unknown; login?: unknown }): Connection {
  const host = url.replace(/^\w+:/, '').replace(/\/?$/, '/');
  if (typeof token === 'string' && token) return { [`${host}:_authToken`]: token };
  if (typeof login !== 'string' || !login) return {};
  return { [`${host}:_auth`]: login.includes(':') ? Buffer.from(login).toString('base64') : login };
}

export function isOn(value: unknown): boolean {
  return value === true || value === 'true';
}

/** The cutoff that a minimum release age sets. */
export function cutoffFor(minutes: number, exempt: unknown): Manager['cutoff'] {
  if (!(minutes > 0)) return undefined;
  return { date: Date.now() - minutes * 60_000, exempt: stringsOf([exempt].flat()).flatMap((text) => text.split(',')) };
}
