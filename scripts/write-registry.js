// Writes registry/updates.json, which every command reads, from the registries of the libraries under migrations/.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import glob from 'fast-glob';

const root = join(import.meta.dirname, '..');
const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

export const libraries = glob.sync('migrations/**/updates.json', { cwd: root, ignore: ['**/cases/**'] }).sort();

/** The text of the joined registry. Lists of changes are inlined, without the examples that only tests need. */
export function joinedRegistry() {
  const joined = { groups: [], paths: {}, updates: [] };
  for (const file of libraries) {
    const { groups = [], paths = {}, updates } = read(file);
    const beside = (path) => posix.join(posix.dirname(file), path);
    const taken = Object.keys(paths).find((name) => name in joined.paths);
    if (taken) throw new Error(`${file}: another library has a set of paths called ${taken}.`);
    joined.groups.push(...groups);
    Object.assign(joined.paths, paths);
    for (const { implementation, changes, ...entry } of updates) {
      const list = typeof changes === 'string' ? read(beside(changes)) : changes;
      joined.updates.push({
        ...entry,
        implementation: implementation && `../${beside(implementation)}`,
        changes: list?.map((change) => ({ ...change, example: undefined })),
      });
    }
  }
  const lines = (items) => items.map((item) => `\n    ${JSON.stringify(item)}`).join(',');
  return `{
  "$schema": "./updates.schema.json",
  "groups": [${lines(joined.groups)}\n  ],
  "paths": ${JSON.stringify(joined.paths)},
  "updates": [${lines(joined.updates)}\n  ]
}\n`;
}

export function writeRegistry() {
  const [path, text] = [join(root, 'registry/updates.json'), joinedRegistry()];
  if (readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}
