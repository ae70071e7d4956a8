import { type Code, code, syntax } from 'depmigrate';
import { type ElementAccessExpression, Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { parameterOf } from '../signatures.js';
import { type FunctionNode, callOf, isFunction, isTypeScript, startsStatement } from '../../common/nodes.js';
import { accessOn, standsAlone } from '../nodes.js';
import { type Member, pathOf } from '../routers.js';
import type { Wildcard } from './convert-path.js';

/** What the handlers of one route do with `req.params`. */
export class RouteParameters {
  readonly #functions: FunctionNode[];
  /** False if some handler is out of sight. */
  readonly #isComplete: boolean;
  readonly #calls: Member[];

  constructor(
    private readonly handlers: Handlers,
    private readonly route: Member,
  ) {
    this.#calls = route.key === 'route' ? callsOn(handlers, route) : [route];
    const paths = new Set(this.#calls.map(pathOf));
    const sources = this.#calls.flatMap((member) => handlers.of(member));
    this.#functions = sources.filter(isFunction);
    this.#isComplete = sources.every(
      (source) => isFunction(source) || paths.has(source) || /Literal|Template/.test(source.getKindName()),
    );
  }

  reads(key: string): Node[] {
    return this.handlers
      .trace('request', [`params.${key}`], this.#functions)
      .flatMap(({ node, direct }) => (direct ? node : []));
  }

  /** Whether `reads` gives all the code that depends on a named parameter. */
  seesAllUsesOf(key: string): boolean {
    const isWhole = (node: Node): boolean => {
      const [access, parent] = [accessOn(node), node.getParent()];
      if (access) return syntax.keyOf(access) === undefined;
      return (
        !Node.isBindingElement(node) &&
        (!Node.isVariableDeclaration(parent) || parent.getNameNode().getText().includes('...'))
      );
    };
    const hasCallback = this.handlers.members.some(
      (member) => member.key === 'param' && member.call?.getArguments()[0]?.getText().includes(key),
    );
    const uses = this.handlers.trace('request', ['params', 'param'], this.#functions);
    return this.#isComplete && !hasCallback && !uses.some(({ node, path }) => path === 'param' || isWhole(node));
  }

  /** Whether a read is in a handler that serves this route alone, and gets what the path gave: no handler assigns to it. */
  canRewrite(read: Node): boolean {
    const fn = this.#functions.find((one) => read.getAncestors().includes(one));
    if (!fn || !isPlainRead(read) || this.reads(syntax.keyOf(read) ?? '*').some(syntax.isWritten)) return false;
    const isShared = this.handlers.members.some(
      (member) => !this.#calls.includes(member) && member.call && this.handlers.of(member).includes(fn),
    );
    const isCalled = this.handlers.context.usages.trace('', { from: fn }).some(({ node }) => callOf(node));
    return !isShared && !isCalled && stringOrTemplate(pathOf(this.route));
  }

  /** Joins the segments that a wildcard now lists into the string that it gave. */
  rewrite(read: Node, { name, prefix, isOptional }: Wildcard): void {
    const value = code`${syntax.inner((read as ElementAccessExpression).getExpression())}.${name}`;
    const fn = this.#functions.find((one) => read.getAncestors().includes(one))!;
    // Only a handler written at a literal path has its parameters' types from that path.
    const isInferred =
      fn.getParent() === this.route.call &&
      Node.isStringLiteral(pathOf(this.route)) &&
      !parameterOf(fn, 'request')?.getTypeNode();
    const present: Code = isOptional ? code`${value} ?? []` : value;
    const list =
      isTypeScript(read) && !isInferred ? code`[${present}].flat()` : isOptional ? code`(${present})` : value;
    const text = code`${prefix ? code`'/' + ` : ''}${list}.join('/')`;
    this.handlers.context.edit.replace(read, prefix && !standsAlone(read) ? code`(${text})` : text);
  }
}

function stringOrTemplate(path: Node | undefined): boolean {
  return /^(StringLiteral|.*Template.*|BinaryExpression)$/.test(path?.getKindName() ?? '');
}

function isPlainRead(read: Node): boolean {
  const isAccess = Node.isElementAccessExpression(read) || Node.isPropertyAccessExpression(read);
  return isAccess && !syntax.isWritten(read) && !startsStatement(read) && !Node.isDeleteExpression(read.getParent());
}

/** The calls that add handlers to what `route(path)` gives. */
function callsOn({ members, context }: Handlers, route: Member): Member[] {
  const reached = new Set(context.usages.trace('**', { from: route.call! }).map(({ node }) => node));
  return members.filter(({ owner, node }) => owner === 'route' && reached.has(node));
}
