import { setInJson } from '../edit/json.js';
import type { Tree } from '../tree/tree.js';
import { parseManifest } from '../workspace/manifest.js';
import { compareVersions, lowestOf } from '../workspace/versions.js';
import { readText, writeText } from './tree-text.js';

/**
 * Declares packages in a manifest; it installs nothing. One that is declared already stays in its field, and its range
 * changes only from a lower version to a higher one.
 */
export function addDependenciesToPackageJson(
  tree: Tree,
  dependencies: Record<string, string>,
  devDependencies: Record<string, string> = {},
  path = 'package.json',
): void {
  let text = readText(tree, path);
  for (const [wanted, ranges] of Object.entries({ dependencies, devDependencies })) {
    for (const [name, range] of Object.entries(ranges)) {
      const manifest = parseManifest(text, path);
      const field = (['dependencies', 'devDependencies', 'optionalDependencies'] as const).find((other) =>
        Object.hasOwn(manifest[other] ?? {}, name),
      );
      if (!field || isHigher(range, manifest[field]![name]!)) text = setInJson(text, [field ?? wanted, name], range);
    }
  }
  writeText(tree, path, text);
}

function isHigher(range: string, than: string): boolean {
  const [next, current] = [lowestOf(range), lowestOf(than)];
  return next !== undefined && current !== undefined && compareVersions(next, current) > 0;
}
