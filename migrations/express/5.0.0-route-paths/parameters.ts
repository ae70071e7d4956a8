import { type FunctionNode, code, syntax } from 'depmigrate';
import { type ElementAccessExpression, Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { accessOn } from '../nodes.js';
import type { Member } from '../routers.js';
import { parameterOf } from '../signatures.js';
import type { Wildcard } from './convert-path.js';
import { readText } from './path-text.js';

/** What the handlers of one route do with `req.params`. */
export class RouteParameters {
  readonly #calls: Member[];
  readonly #sources: Node[];
  readonly #functions: FunctionNode[];

  constructor(
    private readonly handlers: Handlers,
    private readonly route: Member,
  ) {
    const chained = route.key === 'route' ? handlers.context.usages.trace('**', { from: route.call! }) : [];
    this.#calls = [route, ...handlers.members.filter(({ node }) => chained.some((usage) => usage.node === node))];
    this.#sources = this.#calls.flatMap((member) =>
      handlers.of({ ...member, args: member.args.slice(member.path ? 1 : 0) }),
    );
    this.#functions = this.#sources.filter(syntax.isFunction);
  }

  reads(...keys: string[]): Node[] {
    const paths = keys.map((key) => `params.${key}`);
    return this.handlers.trace('request', paths, this.#functions).flatMap(({ node, direct }) => (direct ? node : []));
  }

  /** Whether `reads` gives all the code that depends on a named parameter. */
  seesAllUsesOf(key: string): boolean {
    const hasCallback = this.handlers.members.some(
      (one) => one.key === 'param' && one.args[0]?.getText().includes(key),
    );
    const uses = this.handlers.trace('request', ['params', 'param'], this.#functions);
    const isHidden = uses.some(({ node, path }) => path === 'param' || isUsedWhole(node));
    return this.#sources.every(syntax.isFunction) && !hasCallback && !isHidden;
  }

  /** Whether a read is in a handler that serves this route alone, and gets what the path gave: no handler assigns to it. */
  canRewrite(read: Node): boolean {
    const { members, context } = this.handlers;
    const fn = this.#handlerOf(read);
    const isPlain = /AccessExpression$/.test(read.getKindName()) && !Node.isDeleteExpression(read.getParent());
    if (!fn || !isPlain || this.reads(syntax.keyOf(read) ?? '*').some(syntax.isWritten)) return false;
    const isShared = members.some((member) => !this.#calls.includes(member) && this.handlers.of(member).includes(fn));
    const isCalled = context.usages.trace('', { from: fn }).some(({ node }) => syntax.callOf(node));
    return !isShared && !isCalled && readText(this.route.path!) !== undefined;
  }

  /** Joins the segments that a wildcard now lists into the string that it gave. */
  rewrite(read: Node, { name, prefix, isOptional }: Wildcard): void {
    const value = code`${syntax.inner((read as ElementAccessExpression).getExpression())}.${name}`;
    const [fn, { call, path }] = [this.#handlerOf(read)!, this.route];
    // Only a handler written at a literal path has its parameters' types from that path.
    const isInferred =
      fn.getParent() === call && Node.isStringLiteral(path) && !parameterOf(fn, 'request')?.getTypeNode();
    const present = isOptional ? code`${value} ?? []` : value;
    const list =
      syntax.isTypeScript(read) && !isInferred ? code`[${present}].flat()` : isOptional ? code`(${present})` : value;
    this.handlers.context.edit.replaceExpression(read, code`${prefix ? code`'/' + ` : ''}${list}.join('/')`);
  }

  #handlerOf(read: Node): FunctionNode | undefined {
    return this.#functions.find((fn) => read.getAncestors().includes(fn));
  }
}

function isUsedWhole(params: Node): boolean {
  const [access, parent] = [accessOn(params), params.getParent()];
  if (access) return syntax.keyOf(access) === undefined;
  if (Node.isVariableDeclaration(parent)) return parent.getNameNode().getText().includes('...');
  return !Node.isBindingElement(params);
}
