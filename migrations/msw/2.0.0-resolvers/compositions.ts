import { type FunctionNode, type MigrationContext, code, syntax } from 'depmigrate';
import { type CallExpression, Node } from 'ts-morph';
import { isInside } from '../nodes.js';

/**
 * Turns each `createResponseComposition` that only adds a delay into a function that waits and then gives its response
 * back. It gives the calls of those, which all lie in the given resolvers.
 */
export function rewriteCompositions({ usages, edit }: MigrationContext, resolvers: FunctionNode[]): CallExpression[] {
  const directCalls = (path: string): CallExpression[] =>
    usages
      .trace(path)
      .flatMap(({ node, direct, certain }) => (direct && certain && Node.isCallExpression(node) ? [node] : []));
  return directCalls('createResponseComposition()').flatMap((composition) => {
    const [overrides, defaults] = composition.getArguments();
    const [only, ...more] = Node.isArrayLiteralExpression(defaults) ? defaults.getElements() : [];
    const wait = directCalls('context.delay()').find((call) => call === only);
    const isPlain =
      /^(undefined|null|\{\s*\})$/.test(overrides?.getText() ?? '') && !composition.getTypeArguments().length;
    if (!wait || more.length > 0 || !isPlain || wait.getArguments().some(syntax.hasEffects)) return [];
    const uses = usages
      .trace('', { from: composition })
      .filter(({ node }) => Node.isIdentifier(node) && !Node.isExportSpecifier(node.getParent()));
    const calls = uses.flatMap(({ node }) => syntax.callOf(node) ?? []);
    const isInResolver = (call: Node): boolean =>
      resolvers.some((fn) => fn.getParameters().length === 3 && isInside(call, fn));
    if (calls.length < uses.length || !calls.every(isInResolver) || /\bresponse\b/.test(wait.getText())) return [];
    const parameter = syntax.isTypeScript(composition) ? '<T extends Response>(response: T)' : '(response)';
    const delay = edit.addImport(composition, 'msw', 'delay');
    edit.replace(
      composition,
      code`async ${parameter} => {\n  await ${delay}(${wait.getArguments()[0] ?? ''});\n  return response;\n}`,
    );
    return calls;
  });
}
