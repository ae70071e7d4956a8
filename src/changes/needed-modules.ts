import { isBuiltin } from 'node:module';
import type { ts } from 'ts-morph';
import { isIgnored } from '../syntax/ignore-comments.js';
import { type Script, scriptOf } from '../syntax/script.js';
import { packageOf } from '../usages/modules/resolver.js';
import { mentionsModule } from '../usages/text-filter.js';
import { providersOf } from '../workspace/providers.js';
import { foldersUp } from '../workspace/repository.js';
import type { ChangeHost } from './change-context.js';
import { fieldsWith } from './dependency.js';

/** The packages that new code imports. */
export class NeededModules {
  readonly #places: { script: Script; offset: number; name: string }[] = [];

  add(node: ts.Node, module: string): void {
    if (/^(@[\w.-]+\/)?\w/.test(module) && !isBuiltin(module) && !isIgnored(node))
      this.#places.push({ script: scriptOf(node), offset: node.getStart(), name: packageOf(module) });
  }

  /** Reports, once in each workspace, a package that no manifest declares for it. */
  report(host: ChangeHost): void {
    const { finder, repository, tree } = host;
    const own = finder.scope.specifier(finder.scope.package);
    const judged = new Set<string>();
    for (const { script, offset, name } of this.#places) {
      const workspace = repository.workspaceOf(script.path).path;
      if (name === own || judged.has(`${workspace} ${name}`) || !mentionsModule(tree.text(script.path) ?? '', name))
        continue;
      judged.add(`${workspace} ${name}`);
      const folders = [...foldersUp(workspace), providersOf(repository, [own]).get(workspace) ?? '.'];
      if (folders.some((folder) => fieldsWith(host, folder, name).length > 0)) continue;
      finder.scope.report(
        script,
        offset,
        `This imports ${name} now, which no package.json declares for it. Add that dependency.`,
      );
    }
  }
}
