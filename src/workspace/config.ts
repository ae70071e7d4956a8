import { isRecord } from '../collections.js';
import { ExpectedError } from '../errors.js';
import { didYouMean } from '../nearest.js';
import { locateInJson } from './json-file.js';
import { type Manifest, stringsOf } from './manifest.js';

/** The `depmigrate` key of the root `package.json`. */
export interface Config {
  registries: string[];
  include: string[];
  exclude: string[];
  trust: string[];
}

export function readConfig(manifest: Manifest, text: string): Config {
  const config: Config = { registries: [], include: [], exclude: [], trust: [] };
  const fail = (keys: string[], problem: string): ExpectedError =>
    new ExpectedError(
      `package.json:${locateInJson(text, ['depmigrate', ...keys])}: ${problem}`,
      'The "depmigrate" key takes the lists "registries", "include", "exclude" and "trust".',
    );
  const given = manifest['depmigrate'] ?? {};
  if (!isRecord(given)) throw fail([], '"depmigrate" must be an object.');
  for (const [key, value] of Object.entries(given)) {
    // A library publishes its registry and generators under the same key; they are for its users.
    if (key === 'updates' || key === 'generators') continue;
    if (!Object.hasOwn(config, key)) throw fail([key], `unknown key "${key}".${didYouMean(key, Object.keys(config))}`);
    const list = stringsOf(value);
    if (!Array.isArray(value) || list.length < value.length) throw fail([key], `"${key}" must be a list of strings.`);
    config[key as keyof Config] = list;
  }
  return config;
}
