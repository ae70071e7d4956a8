import { posix } from 'node:path';
import { isRecord } from '../../collections.js';
import type { Workspace } from '../../workspace/repository.js';

/** The targets of the best key for a specifier, in a map whose keys may hold one `*`: `paths`, `exports` or `imports`. */
export function expandPattern(map: Record<string, unknown>, specifier: string): string[] {
  if (Object.hasOwn(map, specifier)) return leaves(map[specifier]);
  const [best] = Object.keys(map)
    .map((key) => ({ key, parts: key.split('*') }))
    .filter(({ parts }) => parts.length === 2 && specifier.startsWith(parts[0]!) && specifier.endsWith(parts[1]!))
    .sort((a, b) => b.parts[0]!.length - a.parts[0]!.length);
  if (!best) return [];
  const middle = specifier.slice(best.parts[0]!.length, specifier.length - best.parts[1]!.length);
  return leaves(map[best.key]).map((target) => target.replaceAll('*', () => middle));
}

function leaves(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(leaves) : [];
}

/**
 * The places where the source of a workspace package's entry may be. A manifest usually names built files, so their
 * likely sources come first. `subpath` is empty or starts with `/`.
 */
export function entryCandidates({ path, manifest }: Workspace, subpath: string): string[] {
  const { exports } = manifest;
  const map = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.')) ? exports : { '.': exports };
  const fields = subpath ? [] : ['source', 'module', 'main', 'types'].flatMap((field) => leaves(manifest[field]));
  const named = [...expandPattern(map, `.${subpath}`), ...fields].map((target) => posix.normalize(target));
  const sources = named.flatMap((target) => {
    const built = /^(?:dist|build|lib|out)\/(?:(?:esm?|cjs|types|src)\/)?(.*?)(?:\.d)?\.[cm]?[jt]s$/.exec(target)?.[1];
    return built === undefined ? [target] : [`src/${built}`, target, built];
  });
  return [...sources, `src${subpath}`, `.${subpath}`].map((target) => posix.join(path, target));
}
