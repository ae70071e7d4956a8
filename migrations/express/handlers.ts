import { type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { type FunctionNode, callOf, isFunction } from '../common/nodes.js';
import { type Member, findMembers, takesHandlers, traceExports } from './routers.js';
import { type Side, answers, isTypedOtherwise, looksLikeHandler, parameterOf } from './signatures.js';

const TYPES = { request: 'Request', response: 'Response' };
const HANDLER_TYPES = ['RequestHandler', 'Handler', 'ErrorRequestHandler'];
const SIGNATURE = /\b_?req(uest)?\s*(:[^,()]+)?,\s*_?res(ponse)?\b/g;
const SIGNATURE_STARTS = ['req,', 'req:', 'request,', 'request:'];

/** The project's routers and the functions that handle their requests. */
export class Handlers {
  readonly members: Member[];
  readonly #certain = new Set<FunctionNode>();
  readonly #doubtful = new Set<FunctionNode>();
  /** For an argument whose trail back ends too early, the functions that are seen to arrive there. */
  readonly #arrivals = new Map<Node, FunctionNode[]>();

  constructor(readonly context: MigrationContext) {
    this.members = findMembers(context);
    for (const member of this.members) {
      const found = takesHandlers(member) || member.key === 'param' ? this.of(member).filter(isFunction) : [];
      const handlers = member.key === 'param' ? found.filter(looksLikeHandler) : found;
      for (const fn of handlers) (member.certain ? this.#certain : this.#doubtful).add(fn);
    }
    for (const fn of this.#typed()) this.#certain.add(fn);
    // What is loaded by a computed name, or handed over by a framework, shows only in its parameters' names.
    for (const file of context.filesWith(...SIGNATURE_STARTS)) {
      for (const { index } of file.getFullText().matchAll(SIGNATURE)) {
        const fn = file.getDescendantAtPos(index)?.getParent()?.getParent();
        if (isFunction(fn) && looksLikeHandler(fn) && !isTypedOtherwise(fn)) this.#doubtful.add(fn);
      }
    }
    this.#findArrivals();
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

  /** Follows each doubtful function forward, to a router that is given it or to a handler that calls it. */
  #findArrivals(): void {
    const { usages } = this.context;
    const routes = this.members.filter((member) => member.certain && takesHandlers(member));
    const withArguments = (end: Node): Node[] =>
      Node.isCallExpression(end) ? [end, ...end.getArguments().map(usages.definition)] : [end];
    const ends = new Set(routes.flatMap((member) => this.of(member)).flatMap(withArguments));
    for (const fn of [...this.#doubtful].filter((one) => !this.#certain.has(one))) {
      const uses = usages.trace('', { from: fn }).map(({ node }) => node);
      const reached = new Set(uses.map(usages.definition).filter((end) => ends.has(end) && end !== fn));
      for (const end of reached) this.#arrivals.set(end, [...(this.#arrivals.get(end) ?? []), fn]);
      if (reached.size > 0 || uses.some((use) => this.#isDelegate(use))) this.#certain.add(fn);
    }
  }

  #isDelegate(callee: Node): boolean {
    const response = callOf(callee)?.getArguments()[1];
    const parameter = response && syntax.declarations(response)[0]?.getParent();
    const caller = parameter?.getParent();
    return isFunction(caller) && this.#certain.has(caller) && parameterOf(caller, 'response') === parameter;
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
    // The end stays in the list, since other values may arrive there too.
    if (!Node.isCallExpression(node)) return [...(this.#arrivals.get(node) ?? []), node];
    const callee = node.getExpression();
    if (Node.isPropertyAccessExpression(callee) && callee.getName() === 'bind' && node.getArguments().length < 2)
      return follow([callee.getExpression()]);
    // A wrapper such as asyncHandler(fn) hands on what it gets; other callbacks are told apart by their parameters.
    const wrapped = node
      .getArguments()
      .flatMap((argument) => this.#sources(argument, new Set(seen)))
      .filter(isFunction);
    for (const fn of wrapped.filter((one) => !looksLikeHandler(one) && answers(one))) this.#doubtful.add(fn);
    return [...follow(syntax.returnedBy(usages.definition(callee))), ...wrapped.filter(looksLikeHandler)];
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
