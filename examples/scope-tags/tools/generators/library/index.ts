import { type Tree, getWorkspaceLayout, joinPathFragments, names, writeJson } from 'depmigrate/generators';
import type { Schema } from './schema.js';

export default function (tree: Tree, { name, scope }: Schema): void {
  const { fileName } = names(name);
  const path = joinPathFragments(getWorkspaceLayout(tree).libsDir, fileName, 'project.json');
  if (tree.exists(path)) throw new Error(`${path} exists already.`);
  writeJson(tree, path, { name: fileName, tags: [`scope:${scope}`] });
}
