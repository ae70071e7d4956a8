import { type Code, code, shifted, syntax } from 'depmigrate';
import { type CallExpression, Node, type ParameterDeclaration } from 'ts-morph';
import type { Handler } from '../handlers.js';
import { alwaysReturns, awaited, memberOf } from '../nodes.js';
import { composeResponse } from './compose.js';
import { resolverOf } from './find-resolvers.js';
import { asStrictResponse } from './response-types.js';
import type { Later, Rewrite } from './rewrite.js';

/** A call of one of the context's functions, such as `ctx.json(…)`. */
export interface Transformer {
  name: string;
  call: CallExpression;
}

export interface Resolver {
  handlers: Handler[];
  /** The project's calls of response compositions that now take an `HttpResponse`. */
  delayed: CallExpression[];
}

/** Turns each `res(…)` into an `HttpResponse`, and `ctx.fetch` into `fetch`. */
export function rewriteResponses(rewrite: Rewrite, { handlers, delayed }: Resolver): void {
  const [, res, ctx] = rewrite.fn.getParameters();
  const unused = new Map(transformersOf(rewrite, ctx).map((transformer) => [transformer.call as Node, transformer]));
  const takeArguments = (call: CallExpression): Transformer[] =>
    call.getArguments().flatMap((argument) => {
      const transformer = unused.get(syntax.inner(argument));
      unused.delete(syntax.inner(argument));
      if (transformer) return transformer;
      for (const inside of unused.keys())
        if (argument.containsRange(inside.getPos(), inside.getEnd())) unused.delete(inside);
      return (
        rewrite.refuse(argument, 'Response transformers are gone. Give what this one sets to an HttpResponse.') ?? []
      );
    });
  const kinds = new Map<Node, string>();
  if (res && !Node.isIdentifier(res.getNameNode())) rewrite.refuse(res, 'res is gone. Return an HttpResponse.');
  for (const use of res ? syntax.references(res) : []) {
    const { access = use, key = 'always' } = memberOf(use) ?? {};
    const call = syntax.callOf(access);
    kinds.set(use, key);
    if (!call || !/^(always|once|networkError)$/.test(key)) {
      rewrite.refuse(use, 'res is gone, and is handed on here. Have the code that gets it return an HttpResponse.');
    } else if (key === 'networkError') failRequest(rewrite, call);
    else respond(rewrite, call, { transformers: takeArguments(call), handlers });
  }
  for (const call of delayed.filter((one) => one.getAncestors().includes(rewrite.fn))) {
    const given = takeArguments(call);
    const response = composeResponse(rewrite, call, given);
    // The composition's own delay overrode any other.
    if (response) rewrite.replace(call, () => code`${call.getExpression()}(${response()})`);
  }
  for (const { name, call } of unused.values()) {
    if (name === 'fetch') fetchOriginal(rewrite, call);
    else
      rewrite.refuse(
        call,
        `ctx.${name} is gone, and this is not an argument of res. Give what it sets to an HttpResponse.`,
      );
  }
  respondOnce(rewrite, kinds, handlers);
}

function transformersOf(rewrite: Rewrite, ctx: ParameterDeclaration | undefined): Transformer[] {
  const pattern = ctx?.getNameNode();
  const uses = Node.isObjectBindingPattern(pattern)
    ? pattern
        .getElements()
        .flatMap((element) => syntax.references(element).map((access) => ({ access, key: syntax.keyOf(element) })))
    : (ctx ? syntax.references(ctx) : []).map((use) => memberOf(use) ?? { access: use, key: undefined });
  return uses.flatMap(({ access, key }) => {
    const call = syntax.callOf(access);
    if (call && key) return { name: key, call };
    return (
      rewrite.refuse(access, 'ctx is gone, and is handed on here. Have the code that gets it make an HttpResponse.') ??
      []
    );
  });
}

function respond(
  rewrite: Rewrite,
  call: CallExpression,
  { transformers, handlers }: { transformers: Transformer[]; handlers: Handler[] },
): void {
  const whole = awaited(call);
  const parent = whole.getParentOrThrow();
  const holders = Node.isVariableDeclaration(parent) ? syntax.references(parent) : [whole];
  if (holders.some((holder) => memberOf(awaited(holder))))
    return rewrite.refuse(call, 'The result of res is read or changed afterwards. Build the HttpResponse in one step.');
  const composed = composeResponse(rewrite, call, transformers);
  const wait = transformers.find(({ name }) => name === 'delay')?.call;
  if (!composed) return;
  const isPlain = !transformers.some(({ name }) => /^(json|text|xml)$/.test(name));
  const response: Later = isPlain ? () => asStrictResponse(rewrite, composed(), handlers) : composed;
  if (!wait) return rewrite.replace(call, response);
  const delay: Later = () => code`${rewrite.imported('delay', call)}(${wait.getArguments()[0] ?? ''})`;
  const isBody = parent === rewrite.fn;
  if (!rewrite.canAwait(call) || !(isBody || Node.isReturnStatement(parent)))
    return rewrite.replace(call, () => code`Promise.all([${response()}, ${delay()}]).then(([response]) => response)`);
  rewrite.needsAsync = true;
  rewrite.replace(call, response);
  // The body was serialized before the wait, so what can change in the meantime is still read first.
  const name = transformers.some((one) => one.call !== wait && canChange(rewrite, one.call))
    ? rewrite.freeName('response', 'mockedResponse')
    : undefined;
  const statement: Later = () => ['await ', delay()];
  if (isBody && name) rewrite.beforeResult = { name, statement };
  else if (isBody) rewrite.prologue.push(statement);
  else {
    rewrite.replace(parent, () => {
      const isAlone = !/^(Block|CaseClause|DefaultClause)$/.test(parent.getParentOrThrow().getKindName());
      const value = shifted(whole, isAlone ? 1 : 0);
      const steps: Code[] = name
        ? [['const ', name, ' = ', value], statement(), ['return ', name]]
        : [statement(), ['return ', value]];
      if (isAlone) return code`{${steps.map((step) => code`\n  ${step};`)}\n}`;
      return steps.map((step, index) => (index === 0 ? code`${step};` : code`\n${step};`));
    });
  }
}

/** Whether a transformer's arguments hold a call, or a variable from outside that its file changes. */
function canChange({ fn }: Rewrite, transformer: CallExpression): boolean {
  const isChanged = (use: Node): boolean => {
    const member = memberOf(use);
    if (syntax.isWritten(use)) return true;
    return (
      member !== undefined &&
      (/^(push|pop|shift|unshift|splice|sort|set|add|delete)$/.test(member.key) || isChanged(member.access))
    );
  };
  return transformer
    .getArguments()
    .some(
      (argument) =>
        syntax.hasEffects(argument) ||
        [argument, ...argument.getDescendants()]
          .flatMap(syntax.declarations)
          .some((name) => !fn.containsRange(name.getPos(), name.getEnd()) && syntax.references(name).some(isChanged)),
    );
}

/** `res.networkError` threw, so it needed no `return`. */
function failRequest(rewrite: Rewrite, call: CallExpression): void {
  const parent = awaited(call).getParentOrThrow();
  const error = (): string => `${rewrite.imported('HttpResponse', call)}.error()`;
  const isStatement = Node.isExpressionStatement(parent) || Node.isThrowStatement(parent);
  if (call.getArguments().some(syntax.hasEffects) || (isStatement && !rewrite.canAwait(call)))
    rewrite.refuse(call, 'res.networkError is gone. Have the resolver return HttpResponse.error().');
  else if (isStatement) rewrite.replace(parent, () => code`return ${error()};`);
  else rewrite.replace(call, error);
}

function fetchOriginal(rewrite: Rewrite, call: CallExpression): void {
  const fetch = syntax.isDeclared(call, 'fetch') ? 'globalThis.fetch' : 'fetch';
  const list = { file: call, start: call.getExpression().getEnd(), end: call.getEnd() };
  rewrite.replace(call, () => code`${fetch}(${rewrite.imported('bypass', call)}${list})`);
}

/** `once` has moved from the response to the handler, so it must hold for every way out of the resolver. */
function respondOnce(rewrite: Rewrite, kinds: Map<Node, string>, handlers: Handler[]): void {
  const first = [...kinds].find(([, kind]) => kind === 'once')?.[0];
  if (!first) return;
  const { fn, context } = rewrite;
  const isOnce = (result: Node): boolean =>
    [...kinds.keys()].some((use) => result.containsRange(use.getPos(), use.getEnd()));
  const alwaysResponds = alwaysReturns(fn) && syntax.returnedBy(fn).every(isOnce);
  const isOwn = ({ call }: Handler): boolean =>
    context.usages.definition(resolverOf(call)!) === fn && call.getArguments().at(-1) === resolverOf(call);
  if (
    !alwaysResponds ||
    [...kinds.values()].some((kind) => kind !== 'once') ||
    handlers.length === 0 ||
    !handlers.every(isOwn)
  )
    return rewrite.refuse(
      first,
      'res.once is now { once: true } on the handler, which ends it at the first request, whatever it answers. Split the handler, or keep a flag.',
    );
  for (const { call } of handlers) rewrite.later(() => context.edit.insertInto(call, code`{ once: true }`));
}
