import { posix } from 'node:path';
import type { Node, StringLiteral } from 'ts-morph';
import { asModuleReference } from '../syntax/module-references.js';
import type { Tree } from '../tree/tree.js';
import { packageOf } from '../usages/modules/resolver.js';
import type { Usages } from '../usages/usages.js';
import { foldersUp } from '../workspace/repository.js';
import { type Manifests, pathOf, versions } from './manifests.js';

/** What `reportEsmOnly` needs of a migration's context. */
interface Host {
  usages: Usages;
  manifests: Manifests;
  tree: Tree;
  files(...globs: string[]): string[];
  report(place: Node, message: string): void;
}

/** Reports where the project cannot load the package as an ES module: by `require` on an older Node, and under Jest. */
export function reportEsmOnly(host: Host): void {
  const tested = new Set<string | undefined>();
  for (const literal of host.usages.imports().filter(isLoaded)) {
    const name = packageOf(literal.getLiteralText());
    const manifest = host.manifests.above(literal)[0]?.placeOf([]).path;
    const node = nodeVersionAt(host, literal);
    const subject = `${name} is an ES module only`;
    if (!versions.satisfies(node, '^20.19 || >=22.12') && isRequired(host, literal)) {
      host.report(
        literal,
        `${subject}, which require loads only from Node 20.19 and 22.12 on. Use import(), or raise the project's Node.`,
      );
    } else if (!tested.has(manifest) && isUnderCommonJsJest(host, literal, name)) {
      tested.add(manifest);
      host.report(
        literal,
        `${subject}, which Jest cannot load. If a test gets to it, let "transformIgnorePatterns" pass ${name}, with a "transform" that takes .js files.`,
      );
    }
  }
}

function isLoaded(literal: StringLiteral): boolean {
  const { kind, node } = asModuleReference(literal.compilerNode)!;
  const isCode = !/^(@|(import|export)\s+type\b)/.test(node.getText()) && !literal.getLiteralText().endsWith('.json');
  return isCode && ['import', 'export', 'equals', 'require', 'dynamic'].includes(kind);
}

/** The lowest Node that the project pins or admits, else the running one. A pinned major stands for its latest release. */
function nodeVersionAt({ tree, manifests }: Host, near: Node): string {
  const pins = foldersUp(posix.dirname(pathOf(near)))
    .flatMap((folder) => ['.nvmrc', '.node-version'].map((name) => tree.read(posix.join(folder, name), 'utf8')))
    .map((text) => text?.trim().replace(/^v?(\d+)$/, '$1.999'));
  const ranges = [...pins, ...manifests.above(near).map((manifest) => manifest.get(['engines', 'node']))];
  return ranges.map((range) => versions.lowestOf(String(range))).find(Boolean) ?? process.versions.node;
}

/** TypeScript can compile an import to `require`. */
function isRequired({ manifests }: Host, literal: StringLiteral): boolean {
  const { kind } = asModuleReference(literal.compilerNode)!;
  if (kind === 'require' || kind === 'equals' || pathOf(literal).endsWith('.cts')) return kind !== 'dynamic';
  const format = manifests.above(literal, 'tsconfig.json')[0]?.get(['compilerOptions', 'module']);
  const isCommonJs =
    /^(commonjs|node)/i.test(String(format)) && manifests.above(literal)[0]?.get(['type']) !== 'module';
  return kind !== 'dynamic' && /\.tsx?$/.test(pathOf(literal)) && isCommonJs;
}

function isUnderCommonJsJest({ manifests, files, tree }: Host, near: Node, name: string): boolean {
  if (!['jest', 'react-scripts'].some((runner) => manifests.rangeOf(runner, near))) return false;
  const configs = [
    ...manifests.above(near).map((manifest) => JSON.stringify([manifest.get(['scripts']), manifest.get(['jest'])])),
    ...files('**/{jest,craco}*.{js,cjs,mjs,ts,json}').map((path) => tree.read(path, 'utf8') ?? ''),
  ];
  const isMadeToLoad = (config: string): boolean =>
    config.includes('--experimental-vm-modules') ||
    (/transformIgnorePatterns|moduleNameMapper/.test(config) && config.includes(name));
  return !configs.some(isMadeToLoad);
}
