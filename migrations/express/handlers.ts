import { type FunctionNode, type MigrationContext, type Usage, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { tokensAt } from './nodes.js';
import { EXPRESS, type Member, findMembers } from './routers.js';
import { type Side, answers, isTypedOtherwise, looksLikeHandler, parameterOf } from './signatures.js';

const TYPES = { request: 'Request()', response: 'Response()' };
const SIGNATURE = /\b_?req(uest)?\s*(:[^,()]+)?,\s*_?res(ponse)?\b/g;

/**
 * The project's routers and the functions that handle their requests. A path such as `get:arg(*):param(0)` cannot find
 * these: in an error handler it leads to the error, and only the number of parameters tells which kind a handler is.
 */
export class Handlers {
  readonly members: Member[];
  readonly #certain = new Set<FunctionNode>();
  readonly #doubtful = new Set<FunctionNode>();
  /** For an argument whose trail back ends too early, the functions that are seen to arrive there. */
  readonly #arrivals = new Map<Node, FunctionNode[]>();

  constructor(readonly context: MigrationContext) {
    this.members = findMembers(context);
    for (const member of this.members.filter(({ key, takesHandlers }) => takesHandlers || key === 'param')) {
      for (const fn of this.of(member).filter(syntax.isFunction))
        if (member.takesHandlers || looksLikeHandler(fn)) (member.certain ? this.#certain : this.#doubtful).add(fn);
    }
    for (const fn of this.#sources(annotatedHandlers(context)).filter(syntax.isFunction)) this.#certain.add(fn);
    // What is loaded by a computed name, or handed over by a framework, shows only in its parameters' names.
    for (const name of tokensAt(context.filesWith('req,', 'req:', 'request,', 'request:'), SIGNATURE)) {
      const fn = name.getParent()?.getParent();
      if (syntax.isFunction(fn) && looksLikeHandler(fn) && !isTypedOtherwise(fn)) this.#doubtful.add(fn);
    }
    this.#findArrivals();
  }

  /** Whether express is sure to call a function. */
  has(node: Node | undefined): node is FunctionNode {
    return syntax.isFunction(node) && this.#certain.has(node);
  }

  /** The functions that a call registers, and the nodes at which a trail ends without one. */
  of({ args }: Member): Node[] {
    return args.flatMap((argument) => this.#sources([argument]));
  }

  /** Where paths from the request or the response lead, in all handlers or in the given ones. */
  trace(side: Side, paths: string[], only?: FunctionNode[]): Usage[] {
    const { usages } = this.context;
    const from = (functions: Iterable<FunctionNode>): Usage[] =>
      usages.trace(paths, { from: [...functions].flatMap((fn) => parameterOf(fn, side) ?? []) });
    if (only) return from(only);
    const typed = paths.map((path) => `${TYPES[side]}.${path}`);
    const guessed = from(this.#doubtful).map((usage) => ({ ...usage, certain: false }));
    const all = [...guessed, ...usages.trace(typed, EXPRESS), ...from(this.#certain)];
    const surestLast = all.sort((a, b) => Number(a.certain) - Number(b.certain));
    return [...new Map(surestLast.map((usage) => [usage.node, usage])).values()];
  }

  /** Follows each doubtful function forward, to a router that is given it or to a handler that calls it. */
  #findArrivals(): void {
    const { usages } = this.context;
    const given = this.members.filter((one) => one.certain && one.takesHandlers).flatMap((one) => this.of(one));
    const wrapped = given.filter(Node.isCallExpression).flatMap((call) => call.getArguments().map(usages.definition));
    const ends = new Set([...given, ...wrapped]);
    for (const fn of [...this.#doubtful].filter((one) => !this.#certain.has(one))) {
      const uses = usages.trace('', { from: fn }).map(({ node }) => node);
      const reached = new Set(uses.map(usages.definition).filter((end) => ends.has(end) && end !== fn));
      for (const end of reached) this.#arrivals.set(end, [...(this.#arrivals.get(end) ?? []), fn]);
      if (reached.size > 0 || uses.some((use) => this.#isDelegate(use))) this.#certain.add(fn);
    }
    for (const fn of this.#certain) this.#doubtful.delete(fn);
  }

  #isDelegate(callee: Node): boolean {
    const response = syntax.callOf(callee)?.getArguments()[1];
    const parameter = response && syntax.declarations(response)[0]?.getParent();
    const caller = parameter?.getParent();
    return this.has(caller) && parameterOf(caller, 'response') === parameter;
  }

  #sources(expressions: Node[], seen = new Set<Node>()): Node[] {
    const { usages, values } = this.context;
    return expressions.flatMap(values.branches).flatMap((expression) => {
      const node = usages.definition(Node.isSpreadElement(expression) ? expression.getExpression() : expression);
      if (seen.has(node)) return [];
      seen.add(node);
      const follow = (nodes: Node[] | undefined): Node[] => (nodes?.length ? this.#sources(nodes, seen) : [node]);
      if (Node.isArrayLiteralExpression(node)) return follow(node.getElements());
      if (values.branches(node).length > 1) return follow([node]);
      if (Node.isParameterDeclaration(node)) return follow(usages.passedTo(node));
      // The end stays in the list, since other values may arrive there too.
      if (!Node.isCallExpression(node)) return [...(this.#arrivals.get(node) ?? []), node];
      const [callee, args] = [node.getExpression(), node.getArguments()];
      if (Node.isPropertyAccessExpression(callee) && callee.getName() === 'bind' && args.length < 2)
        return follow([callee.getExpression()]);
      // A wrapper such as asyncHandler(fn) hands on what it gets; other callbacks are told apart by their parameters.
      const wrapped = this.#sources(args, new Set(seen)).filter(syntax.isFunction);
      for (const fn of wrapped.filter((one) => !looksLikeHandler(one) && answers(one))) this.#doubtful.add(fn);
      return [...follow(syntax.returnedBy(usages.definition(callee))), ...wrapped.filter(looksLikeHandler)];
    });
  }
}

/** The values that an annotation calls handlers. */
function annotatedHandlers({ usages }: MigrationContext): Node[] {
  return usages.trace(['RequestHandler', 'Handler', 'ErrorRequestHandler'], EXPRESS).flatMap(({ node }) => {
    const owner = Node.isTypeReference(node.getParent()) ? node.getParent()!.getParent() : undefined;
    if (syntax.isFunction(owner)) return syntax.returnedBy(owner);
    return Node.isVariableDeclaration(owner) || Node.isPropertyDeclaration(owner) ? (owner.getInitializer() ?? []) : [];
  });
}
