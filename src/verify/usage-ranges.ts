import { ts } from 'ts-morph';
import { remember } from '../collections.js';
import type { SourceFiles } from '../engine/source-files.js';
import { typesPackageOf } from '../registry/companions.js';
import { PackageUsages } from '../surface/package-usages.js';
import { isIgnoredAt } from '../syntax/ignore-comments.js';
import { invocationOf, isFunctionNode, outer } from '../syntax/nodes.js';
import { scriptOf } from '../syntax/script.js';
import { nodeAt } from '../syntax/search.js';
import type { CompilerError } from './type-checker.js';

/** Where the project uses one package, as far as an error there is about it. */
export class UsageRanges {
  /** By path: the nodes that are the package's, or that are given to it. */
  readonly #nodes = new Map<string, Set<ts.Node>>();
  readonly #usages: PackageUsages;

  constructor(
    files: SourceFiles,
    readonly name: string,
    workspaces: string[],
  ) {
    const usages = (this.#usages = new PackageUsages(files, [name], workspaces));
    const add = (node: ts.Node): void => void remember(this.#nodes, scriptOf(node).path, () => new Set()).add(node);
    for (const { node } of usages.references) add(ts.isCallExpression(node) ? node.arguments[0]! : node);
    for (const { node, value } of usages.specifiers.flatMap((specifier) => usages.fromModule(specifier).usages)) {
      const { parent } = outer(node);
      const call = invocationOf(node);
      if (value.doubt === 'guess' || !(value.direct || call)) continue;
      add(call ?? (ts.isJsxOpeningLikeElement(parent) || ts.isTypeReferenceNode(parent) ? parent : node));
      // The compiler puts a result that does not fit on the name that it is assigned to, or on the `return`.
      if (ts.isVariableDeclaration(parent)) add(parent.name);
      else if (ts.isReturnStatement(parent)) add(parent);
    }
  }

  get paths(): string[] {
    return [...this.#nodes.keys()];
  }

  covers({ path, start, declaredIn }: CompilerError): boolean {
    const script = this.#usages.session.script(path, { quiet: true });
    if (!script || isIgnoredAt(script, start)) return false;
    const folders = [this.name, typesPackageOf(this.name)].map((name) => `/node_modules/${name}/`);
    if (declaredIn.some((file) => folders.some((folder) => file.includes(folder)))) return true;
    const nodes = this.#nodes.get(path);
    // The body of a callback is the project's own code.
    const isInBody = (node: ts.Node): boolean =>
      !!node.parent && isFunctionNode(node.parent) && node.parent.body === node;
    return (
      !!nodes && !!ts.findAncestor(nodeAt(script.file, start), (node) => nodes.has(node) || (isInBody(node) && 'quit'))
    );
  }
}
