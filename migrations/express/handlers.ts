import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node, type ParameterDeclaration } from 'ts-morph';
import { type FunctionNode, isFunction } from '../common/nodes.js';
import { type Member, findMembers, takesHandlers, traceExports } from './routers.js';

export type Side = 'request' | 'response';

const TYPES = { request: 'Request', response: 'Response' };
const HANDLER_TYPES = ['RequestHandler', 'Handler', 'ErrorRequestHandler'];
const SIGNATURE = /\b_?req(uest)?\s*(:[^,()]+)?,\s*_?res(ponse)?\b/g;

/** The project's routers and the functions that handle their requests. */
export class Handlers {
  readonly members: Member[];
  readonly #certain = new Set<FunctionNode>();
  readonly #doubtful = new Set<FunctionNode>();

  constructor(readonly context: MigrationContext) {
    this.members = findMembers(context);
    for (const member of this.members) {
      const found = takesHandlers(member) || member.key === 'param' ? this.of(member).filter(isFunction) : [];
      const handlers = member.key === 'param' ? found.filter(looksLikeHandler) : found;
      for (const fn of handlers) (member.certain ? this.#certain : this.#doubtful).add(fn);
    }
    for (const fn of this.#typed()) this.#certain.add(fn);
    // What is loaded by a computed name, or handed over by a framework, shows only in its parameters' names.
    for (const file of context.filesWith('req')) {
      for (const { index } of file.getFullText().matchAll(SIGNATURE)) {
        const fn = file.getDescendantAtPos(index)?.getParent()?.getParent();
        if (isFunction(fn) && looksLikeHandler(fn) && !isTypedOtherwise(fn)) this.#doubtful.add(fn);
      }
    }
  }

  /** Whether express is sure to call a function. */
  has(fn: FunctionNode): boolean {
    return this.#certain.has(fn);
  }

  /** The functions that a call registers, and the nodes at which a trail ends without one. */
  of({ call }: Member): Node[] {
    return (call?.getArguments() ?? []).flatMap((argument) => this.#sources(argument, new Set()));
  }

  /** Where paths from the request or the response lead, in all handlers or in the given ones. */
  trace(side: Side, paths: string[], only?: FunctionNode[]): Usage[] {
    const from = (functions: Iterable<FunctionNode>): Usage[] => {
      const parameters = [...functions].flatMap((fn) => parameterOf(fn, side) ?? []);
      return parameters.length > 0 ? this.context.usages.trace(paths, { from: parameters }) : [];
    };
    if (only) return from(only);
    const prefix = `${TYPES[side]}().`;
    const typed = traceExports(
      this.context,
      paths.map((path) => prefix + path),
    );
    const all = [
      ...from([...this.#doubtful].filter((fn) => !this.#certain.has(fn))).map((usage) => ({
        ...usage,
        certain: false,
      })),
      ...typed.map((usage) => ({ ...usage, path: usage.path.slice(usage.path.indexOf(prefix) + prefix.length) })),
      ...from(this.#certain),
    ];
    return [
      ...new Map(
        all.sort((a, b) => Number(a.certain) - Number(b.certain)).map((usage) => [usage.node, usage]),
      ).values(),
    ];
  }

  #sources(expression: Node, seen: Set<Node>): Node[] {
    const { usages } = this.context;
    const node = usages.definition(Node.isSpreadElement(expression) ? expression.getExpression() : expression);
    if (seen.has(node)) return [];
    seen.add(node);
    const follow = (nodes: Node[] | undefined): Node[] =>
      nodes?.length ? nodes.flatMap((next) => this.#sources(next, seen)) : [node];
    if (Node.isArrayLiteralExpression(node)) return follow(node.getElements());
    if (Node.isConditionalExpression(node)) return follow([node.getWhenTrue(), node.getWhenFalse()]);
    if (Node.isParameterDeclaration(node)) return follow(usages.passedTo(node));
    if (!Node.isCallExpression(node)) return [node];
    const callee = node.getExpression();
    if (Node.isPropertyAccessExpression(callee) && callee.getName() === 'bind' && node.getArguments().length < 2)
      return follow([callee.getExpression()]);
    // A wrapper such as asyncHandler(fn) hands on what it gets; other callbacks are told apart by their parameters.
    const wrapped = node
      .getArguments()
      .flatMap((argument) => this.#sources(argument, new Set(seen)))
      .filter((one) => isFunction(one) && looksLikeHandler(one));
    return [...follow(syntax.returnedBy(usages.definition(callee))), ...wrapped];
  }

  #typed(): FunctionNode[] {
    return traceExports(this.context, HANDLER_TYPES)
      .flatMap(({ node }) => {
        const owner = Node.isTypeReference(node.getParent()) ? node.getParent()!.getParent() : undefined;
        if (isFunction(owner)) return syntax.returnedBy(owner);
        return Node.isVariableDeclaration(owner) || Node.isPropertyDeclaration(owner)
          ? (owner.getInitializer() ?? [])
          : [];
      })
      .flatMap((value) => this.#sources(value, new Set()))
      .filter(isFunction);
  }
}

/** An error handler has four parameters and the error first. A callback of `param` has four or more and the request first. */
export function parameterOf(fn: FunctionNode, side: Side): ParameterDeclaration | undefined {
  const parameters = fn.getParameters().filter((parameter) => parameter.getName() !== 'this');
  const offset = parameters.length === 4 && !/^_?req/.test(parameters[0]!.getName()) ? 1 : 0;
  const parameter = parameters[offset + (side === 'response' ? 1 : 0)];
  return parameter?.isRestParameter() ? undefined : parameter;
}

function looksLikeHandler(fn: FunctionNode): boolean {
  const [request, response] = [parameterOf(fn, 'request'), parameterOf(fn, 'response')];
  return (
    /^(_|_?req(uest)?|\{.*)$/s.test(request?.getName() ?? '') && /^(_+|_?res(ponse)?)$/.test(response?.getName() ?? '')
  );
}

/** A handler with types of its own is found through them if they are express's. */
function isTypedOtherwise(fn: FunctionNode): boolean {
  const type = parameterOf(fn, 'response')?.getTypeNode()?.getText() ?? 'any';
  return type !== 'any' || /\b(ctx|context)\b/.test(fn.getParameters()[2]?.getName() ?? '');
}
