import { type MigrationContext, syntax } from 'depmigrate';
import { Node, type VariableDeclaration } from 'ts-morph';
import { MODULES } from '../api.js';

/** Reports `isLoading` on what another package's hook gives, where `mutate` beside it shows a mutation. */
export function reportForeignMutations({ usages, report, filesWith }: MigrationContext): void {
  const traced = usages.trace('%RqMutationResult.isLoading', { module: MODULES });
  const known = new Set(traced.map(({ name }) => name));
  // What SWR gives has both mutate and isLoading.
  const telling = usages.imports('swr').length > 0 ? /^mutateAsync$/ : /^mutate(Async)?$/;
  for (const name of filesWith('mutate').flatMap((file) => syntax.identifiers(file, 'isLoading'))) {
    const variable = known.has(name) ? undefined : ownerOf(name);
    const call = variable?.getInitializer();
    if (!Node.isCallExpression(call) || syntax.isFunction(usages.definition(call.getExpression()))) continue;
    if (keysOf(variable!).some((key) => telling.test(key)))
      report(name, 'If this is a mutation of TanStack Query, its isLoading is now isPending.');
  }
}

/** The variable whose member a name reads, by access or destructuring. */
function ownerOf(name: Node): VariableDeclaration | undefined {
  const read = name.getParentOrThrow();
  const owner = Node.isPropertyAccessExpression(read)
    ? syntax.declarations(read.getExpression())[0]?.getParent()
    : Node.isBindingElement(read) && (read.getPropertyNameNode() ?? read.getNameNode()) === name
      ? read.getParent().getParent()
      : undefined;
  return Node.isVariableDeclaration(owner) && syntax.keyOf(read) === name.getText() ? owner : undefined;
}

function keysOf(variable: VariableDeclaration): string[] {
  const pattern = variable.getNameNode();
  const reads = Node.isObjectBindingPattern(pattern)
    ? pattern.getElements()
    : syntax.references(variable).flatMap((use) => syntax.memberOf(use) ?? []);
  return reads.flatMap((read) => syntax.keyOf(read) ?? []);
}
