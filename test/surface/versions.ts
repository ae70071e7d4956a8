import { onTestFinished, vi } from 'vitest';
import { project } from '../support/project.js';

/** The files of one version of `lib` in a folder. A string is its `index.d.ts`. */
export function version(folder, number, content, manifest = {}) {
  const files = typeof content === 'string' ? { 'index.d.ts': content } : content;
  const all = { 'package.json': { name: 'lib', version: number, ...manifest }, ...files };
  return Object.fromEntries(Object.entries(all).map(([path, text]) => [`${folder}/${path}`, text]));
}

/** Keeps the cache in a temporary folder, and npm off the network, for one test. */
export function stayLocal() {
  const { root } = project();
  const settings = { XDG_CACHE_HOME: root, npm_config_cache: root, npm_config_offline: 'true' };
  for (const [key, value] of Object.entries(settings)) vi.stubEnv(key, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

export const NEXT = './node_modules/.next';

/** A project that has lib 1.0.0 installed, and 2.0.0 in the folder `NEXT`. No registry is needed for either. */
export function beforeBump(old, next, files = {}, manifests = []) {
  return project({
    'package.json': { dependencies: { lib: '^1.0.0' } },
    ...version('node_modules/lib', '1.0.0', old, manifests[0]),
    ...version(NEXT, '2.0.0', next, manifests[1]),
    ...files,
  });
}
