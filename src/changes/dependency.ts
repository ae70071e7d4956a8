import { groupBy } from '../collections.js';
import { editJson } from '../edit/data-files.js';
import { findModuleReferences } from '../syntax/module-references.js';
import { literally, mentionsModule } from '../usages/text-filter.js';
import { DEPENDENCY_FIELDS, type DependencyField } from '../workspace/manifest.js';
import { providersOf } from '../workspace/providers.js';
import { foldersUp, manifestPath } from '../workspace/repository.js';
import { isSourcePath } from '../workspace/sources.js';
import type { ChangeContext, ChangeHost } from './change-context.js';
import type { ChangeOf } from './change.js';

/** Goes by what the code uses once the entry's other changes are made. */
export default function dependency({ add = {}, remove = [] }: ChangeOf<'dependency'>, context: ChangeContext): void {
  context.afterEdits(() => {
    for (const [name, range] of Object.entries(add)) addWhereUsed(name, range, context);
    for (const name of remove) removeWhereUnused(name, context);
  });
}

/** The fields in which a workspace's manifest, as it is now, declares a package. */
export function fieldsWith({ tree }: Pick<ChangeHost, 'tree'>, workspace: string, name: string): DependencyField[] {
  const path = manifestPath(workspace);
  const manifest = tree.text(path)?.includes(`"${name}"`) ? editJson(tree, path) : undefined;
  return DEPENDENCY_FIELDS.filter((field) => manifest?.get([field, name]) !== undefined);
}

const isConfig = (path: string): boolean =>
  /\.(jsonc?|ya?ml|s?css|less)$|rc$/.test(path) &&
  !/(lock\.\w+|shrinkwrap\.json|updates\.json|(^|\/)package\.json)$/.test(path);

function addWhereUsed(name: string, range: string, context: ChangeContext): void {
  const { tree, repository, finder } = context;
  const own = finder.scope.specifier(finder.scope.package);
  const uses = (path: string): boolean => {
    if (!(isSourcePath(path) || isConfig(path)) || !mentionsModule(tree.text(path) ?? '', name)) return false;
    const file =
      isSourcePath(path) && !/\.config\.\w+$/.test(path) ? finder.scope.codebase.script(path)?.file : undefined;
    return !file || findModuleReferences(file, name, true).length > 0;
  };
  const providers = providersOf(repository, [own]);
  const users = groupBy(
    context.files().filter(uses),
    (path) => providers.get(repository.workspaceOf(path).path) ?? '.',
  );
  for (const workspace of users.keys()) {
    if (foldersUp(workspace).some((folder) => fieldsWith(context, folder, name).length > 0)) continue;
    const fields = fieldsWith(context, workspace, own);
    for (const field of fields.length > 0 ? fields : ['dependencies'])
      editJson(tree, manifestPath(workspace)).set([field, name], range);
  }
}

function removeWhereUnused(name: string, context: ChangeContext): void {
  const { tree, repository } = context;
  const asWord = new RegExp(`(?<![\\w@/.-])${literally(name)}(?![\\w-])`);
  const uses = (path: string): boolean => {
    if (!/(^|\/)package\.json$/.test(path))
      return isSourcePath(path)
        ? mentionsModule(tree.text(path) ?? '', name)
        : isConfig(path) && asWord.test(tree.text(path) ?? '');
    const { value } = editJson(tree, path);
    const others = Object.entries(value as object).filter(
      ([field]) => !/dependencies|^(name|description|keywords)$/i.test(field),
    );
    return asWord.test(JSON.stringify(others));
  };
  const providers = providersOf(repository, [name]);
  const manifests = new Set(repository.workspaces.map(({ path }) => manifestPath(path)));
  const users = tree.files().filter((path) => (manifests.has(path) || !path.endsWith('package.json')) && uses(path));
  const needed = new Set(users.map((path) => providers.get(repository.workspaceOf(path).path)));
  for (const workspace of context.workspaces.filter((one) => !needed.has(one))) {
    for (const field of fieldsWith(context, workspace, name))
      editJson(tree, manifestPath(workspace)).remove([field, name]);
  }
}
