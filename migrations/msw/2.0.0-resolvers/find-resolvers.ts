import { type FunctionNode, type MigrationContext, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handler } from '../handlers.js';

const SPY = /^(jest|vi)\.fn(\(\)\.mockImplementation)?$|^sinon\.(spy|fake)$/;
const SPYING = /^(\s*\.(mock(\.|Impl|Return|Resolved)|args|\w+Call\b|calledWith)|\)\s*(\.not)?\.\w*CalledWith)/;
const FORM = 'A resolver now takes ({ request, params, cookies }) and returns an HttpResponse';

/** Each function that is a resolver, with the handlers that it serves. One known only by its types serves none. */
export function findResolvers(context: MigrationContext, handlers: Handler[]): Map<FunctionNode, Handler[]> {
  const resolvers = new Map<FunctionNode, Handler[]>(typedResolvers(context).map((fn) => [fn, []]));
  for (const handler of handlers) {
    const argument = handler.resolver;
    for (const node of argument ? sourcesOf(context, argument, new Set()) : []) {
      if (syntax.isFunction(node) && handler.certain) resolvers.set(node, [...(resolvers.get(node) ?? []), handler]);
      else if (handler.namespace === 'rest' || takesThree(node)) {
        const place = syntax.isFunction(node) || Node.isCallExpression(node) ? node : argument!;
        context.report(place, `${FORM}. This one cannot be followed, so check it by hand.`);
      }
    }
  }
  return resolvers;
}

function takesThree(node: Node): boolean {
  return syntax.isFunction(node)
    ? node.getParameters().length > 1
    : /\bres\w*(:[^,]+)?,\s*(ctx|context)\b/.test(node.getText());
}

/** The functions that an expression can stand for, and the nodes at which a trail ends without one. */
function sourcesOf(context: MigrationContext, expression: Node, seen: Set<Node>): Node[] {
  const { usages, values } = context;
  const node = usages.definition(expression);
  if (seen.has(node)) return [];
  seen.add(node);
  const follow = (nodes: Node[] | undefined): Node[] =>
    nodes?.length ? nodes.flatMap((next) => sourcesOf(context, next, seen)) : [node];
  if (values.branches(node).length > 1) return follow(values.branches(node));
  if (Node.isParameterDeclaration(node)) return follow(usages.passedTo(node));
  if (!Node.isCallExpression(node)) return [node];
  if (SPY.test(node.getExpression().getText().replace(/\s/g, ''))) {
    if (node.getArguments().some(takesThree)) reportSpying(context, node);
    return follow(node.getArguments());
  }
  // A wrapper's own arguments are its business: it may call them in any way.
  const wrapped = node.getArguments().map(usages.definition).filter(syntax.isFunction).filter(takesThree);
  const returned = syntax.returnedBy(usages.definition(node.getExpression()));
  if (wrapped.length === 0) return follow(returned);
  for (const fn of returned.map(usages.definition).filter(syntax.isFunction).filter(takesThree))
    context.report(fn, `${FORM}. Convert this wrapper together with the resolvers that it is given.`);
  return [node];
}

function reportSpying({ report }: MigrationContext, spy: Node): void {
  const variable = spy.getParent();
  for (const use of Node.isVariableDeclaration(variable) ? syntax.references(variable) : []) {
    const after = use.getSourceFile().getFullText().slice(use.getEnd());
    if (SPYING.test(after)) report(use, `This spy is a resolver. ${FORM}.`);
  }
}

/** Functions that say by their types that they are resolvers. */
function typedResolvers({ usages }: MigrationContext): FunctionNode[] {
  return usages.trace(['RestContext', 'GraphQLContext', 'ResponseResolver']).flatMap(({ node, path }) => {
    const owner = node.getParent()?.getParent();
    if (path === 'ResponseResolver') {
      const fn = Node.isVariableDeclaration(owner) ? owner.getInitializer() : undefined;
      return syntax.isFunction(fn) && fn.getParameters().length > 1 ? [fn] : [];
    }
    const fn = owner?.getParent();
    const [request, , third, fourth] = syntax.isFunction(fn) ? fn.getParameters() : [];
    const takesRequest = /Request\b/.test(request?.getTypeNode()?.getText() ?? '');
    return syntax.isFunction(fn) && third === owner && takesRequest && !fourth ? [fn] : [];
  });
}
