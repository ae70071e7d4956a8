import type { Tree } from '../tree/tree.js';
import { DEPENDENCY_FIELDS, parseManifest } from '../workspace/manifest.js';
import { manifestPath } from '../workspace/repository.js';
import { removeFromJson, renameInJson, setInJson } from './json.js';

/** Replaces a dependency of a workspace by another, in each field that has it. One that is there already keeps its range. */
export function renameDependency(
  tree: Tree,
  workspace: string,
  from: string,
  to: { name: string; range: string },
): void {
  const path = manifestPath(workspace);
  let text = tree.read(path, 'utf8') ?? '{}';
  const manifest = parseManifest(text, path);
  const fields = DEPENDENCY_FIELDS.filter((field) => manifest[field]?.[from] !== undefined);
  for (const field of fields) {
    text =
      manifest[field]![to.name] === undefined
        ? setInJson(renameInJson(text, [field, from], to.name), [field, to.name], to.range)
        : removeFromJson(text, [field, from]);
  }
  if (fields.length > 0) tree.write(path, text);
}
