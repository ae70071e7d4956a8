import { type MigrationContext, code, defineMigration, syntax } from 'depmigrate';
import { type BindingElement, Node } from 'ts-morph';
import { branchesOf } from '../argument-kind.js';
import { parametersOf } from '../functions.js';
import { isFunction, valueOf } from '../../../common/nodes.js';
import { type OptionPlace, findQueryOptions, isInfinite, valuesOf } from '../option-places.js';
import { traceKey } from '../../../common/call-options.js';

const REQUIRED = 'An infinite query now needs initialPageParam, the pageParam of its first page';

export default defineMigration((context) => {
  for (const place of findQueryOptions(context).filter(isInfinite)) {
    const { call, name, options } = place;
    const lacks = (key: string): boolean => traceKey(context, options, key).length === 0;
    const isVisible = context.usages.traceOptions(options, 'initialPageParam').opaque.length === 0;
    if (lacks('initialPageParam')) addInitialPageParam(context, place, isVisible);
    if (name.startsWith('use') && isVisible && lacks('getNextPageParam'))
      context.report(
        call,
        'An infinite query now needs getNextPageParam. Return undefined from it if there is no next page.',
      );
    for (const key of ['getNextPageParam', 'getPreviousPageParam'])
      for (const value of valuesOf(context, options, key)) reportFalse(context, context.usages.definition(value));
  }
});

function addInitialPageParam(context: MigrationContext, { call, options }: OptionPlace, isVisible: boolean): void {
  const { usages, edit, report } = context;
  const [property, ...others] = traceKey(context, options, 'queryFn');
  const value = property && others.length === 0 ? valueOf(property) : undefined;
  const fn = value && usages.definition(value);
  const element = fn && pageParamOf(fn);
  const initial = element?.getInitializer();
  const object = property?.getParent();
  if (!initial && !isVisible) return;
  if (!fn || !element || !initial || !Node.isObjectLiteralExpression(object))
    return report(
      call,
      `${REQUIRED}. That was undefined; in TypeScript, write it with its type: undefined as string | undefined.`,
    );
  const isInline = fn === syntax.inner(value!);
  if (!canMove(initial, { fn, object, isInline }))
    return report(call, `${REQUIRED}. Give it the default that the query function has: ${initial.getText()}.`);
  const isTyped = /\.[cm]?tsx?$/.test(call.getSourceFile().getFilePath());
  const isWide = /^(undefined|null)$/.test(initial.getText());
  edit.insertInto(
    object,
    code`initialPageParam: ${initial.getText()}`,
    object.getProperties().findIndex((other) => other === property),
  );
  if (isInline) edit.replace({ file: element, start: element.getNameNode().getEnd(), end: element.getEnd() }, '');
  if (isTyped && isWide)
    report(
      call,
      `pageParam now has the type of initialPageParam. Widen that, as in ${initial.getText()} as string | ${initial.getText()}.`,
    );
  else if (call.getTypeArguments().length > 0 && call.getTypeArguments().length < 5)
    report(
      call,
      'With these type arguments, pageParam is now unknown. Leave them to be inferred, or give its type as the fifth.',
    );
}

/** Whether the default of a query function's parameter gives the same value when it is written among the options. */
function canMove(initial: Node, { fn, object, isInline }: { fn: Node; object: Node; isInline: boolean }): boolean {
  // A call ran at each fetch of the first page, and would run at each render.
  if (syntax.hasEffects(initial)) return false;
  const names = [initial, ...initial.getDescendants()].filter(
    (node) => Node.isIdentifier(node) && node.getText() !== 'undefined',
  );
  const isLocal = (name: Node): boolean =>
    syntax.declarations(name).some((declared) => declared.getAncestors().includes(fn));
  return names.every((name) => !isLocal(name) && (isInline || !isShadowed(name, object)));
}

/** Whether a name of the query function's file may mean something else where the options are written. */
function isShadowed(name: Node, near: Node): boolean {
  const declared = syntax.declarations(name)[0];
  const scope = declared?.getFirstAncestor(
    (above) => Node.isBlock(above) || Node.isSourceFile(above) || isFunction(above),
  );
  if (!scope || !near.getAncestors().includes(scope)) return true;
  const twins = syntax.identifiers(near.getSourceFile(), name.getText());
  return twins.some((other) => syntax.declarations(other).some((twin) => twin !== declared));
}

/** `pageParam` in `({ pageParam }) => …`. */
function pageParamOf(fn: Node): BindingElement | undefined {
  const pattern = parametersOf(fn)[0]?.getNameNode();
  const elements = Node.isObjectBindingPattern(pattern) ? pattern.getElements() : [];
  return elements.find((element) => (element.getPropertyNameNode() ?? element.getNameNode()).getText() === 'pageParam');
}

/** `false` meant that there is no further page, and is now a page's parameter like any other. */
function reportFalse({ report }: MigrationContext, fn: Node): void {
  const leaves = (node: Node): Node[] => {
    const branches = branchesOf(syntax.inner(node));
    if (branches.length === 0) return [syntax.inner(node)];
    return branches.slice(Node.isBinaryExpression(syntax.inner(node)) ? 1 : 0).flatMap(leaves);
  };
  for (const result of syntax.returnedBy(fn).flatMap(leaves)) {
    const isGuarded = Node.isBinaryExpression(result) && result.getOperatorToken().getText() === '&&';
    const test = isGuarded ? result.getLeft() : undefined;
    const isBoolean = test && (/^(Boolean\(|!)|[<>]|[!=]==?/.test(test.getText()) || test.getType().isBoolean());
    if (Node.isFalseLiteral(result) || isBoolean)
      report(result, 'false no longer means that there is no further page. Return undefined or null.');
  }
}
