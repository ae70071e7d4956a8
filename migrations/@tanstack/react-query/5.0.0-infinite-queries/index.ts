import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { type BindingElement, Node } from 'ts-morph';
import { parametersOf } from '../calls.js';
import { type OptionPlace, findPlaces } from '../option-places.js';

const REQUIRED = 'An infinite query now needs initialPageParam, the pageParam of its first page.';
const WAS_UNDEFINED = 'That was undefined; in TypeScript, write it with its type: undefined as string | undefined.';
const NO_NEXT = 'An infinite query now needs getNextPageParam. Return undefined from it if there is no next page.';
const UNKNOWN =
  'With these type arguments, pageParam is now unknown. Leave them to be inferred, or give its type as the fifth.';

export default defineMigration((context) => {
  const { usages, values, report } = context;
  for (const place of findPlaces(context, 'queries').filter(({ name, isTrpc }) => /infinite/i.test(name) && !isTrpc)) {
    const { call, name, options } = place;
    const valuesOf = (key: string): Node[] => values.option(options, key).values;
    const isVisible = options.length > 0 && values.option(options, 'initialPageParam').isKnown;
    if (valuesOf('initialPageParam').length === 0) addInitialPageParam(context, place, isVisible);
    if (name.startsWith('use') && isVisible && valuesOf('getNextPageParam').length === 0) report(call, NO_NEXT);
    const getters = ['getNextPageParam', 'getPreviousPageParam'].flatMap(valuesOf);
    for (const result of getters.flatMap((fn) => syntax.returnedBy(usages.definition(fn))).flatMap(falseIn))
      report(result, 'false no longer means that there is no further page. Return undefined or null.');
  }
});

function addInitialPageParam(context: MigrationContext, { call, options }: OptionPlace, isVisible: boolean): void {
  const { values, edit, report } = context;
  const [property, other] = values.option(options, 'queryFn').properties;
  const value = property && !other ? syntax.valueOf(property) : undefined;
  const element = value && pageParamOf(context, value);
  const initial = element?.getInitializer();
  const object = property?.getParent();
  if (!initial && !isVisible) return;
  if (!element || !initial || !Node.isObjectLiteralExpression(object))
    return report(call, `${REQUIRED} ${WAS_UNDEFINED}`);
  const text = initial.getText();
  if (!canMove(initial, object))
    return report(call, `${REQUIRED} Give it the default that the query function has: ${text}.`);
  edit.insertInto(object, `initialPageParam: ${text}`, object.forEachChildAsArray().indexOf(property!));
  // A function that is written elsewhere may have other callers.
  if (element.getAncestors().includes(property!))
    edit.replace({ file: element, start: element.getNameNode().getEnd(), end: element.getEnd() }, '');
  const typeCount = call.getTypeArguments().length;
  if (syntax.isTypeScript(call) && /^(undefined|null)$/.test(text))
    report(call, `pageParam now has the type of initialPageParam. Widen that, as in ${text} as string | ${text}.`);
  else if (typeCount > 0 && typeCount < 5) report(call, UNKNOWN);
}

/** Whether the default of a query function's parameter gives the same value when it is written among the options. */
function canMove(initial: Node, object: Node): boolean {
  const fn = initial.getFirstAncestorOrThrow(syntax.isFunction);
  const isInline = fn.getAncestors().includes(object);
  const meansTheSame = (name: Node): boolean => {
    const [declared] = syntax.declarations(name);
    if (declared?.getAncestors().includes(fn)) return false;
    return isInline || name.getText() === 'undefined' || (declared !== undefined && isOnlyOneAt(declared, object));
  };
  // A call ran at each fetch of the first page, and would run at each render.
  return (
    !syntax.hasEffects(initial) && [initial, ...initial.getDescendants()].filter(Node.isIdentifier).every(meansTheSame)
  );
}

/** Whether a declared name is in scope at a node, and its file has no other of that spelling. */
function isOnlyOneAt(declared: Node, near: Node): boolean {
  const twins = syntax.identifiers(near.getSourceFile(), declared.getText()).flatMap(syntax.declarations);
  return syntax.isDeclared(near, declared.getText()) && twins.every((twin) => twin === declared);
}

/** `pageParam` in `({ pageParam }) => …`. */
function pageParamOf(context: MigrationContext, fn: Node): BindingElement | undefined {
  const pattern = parametersOf(context, fn)[0]?.getNameNode();
  const elements = Node.isObjectBindingPattern(pattern) ? pattern.getElements() : [];
  return elements.find((element) => syntax.keyOf(element) === 'pageParam');
}

/** The parts of a result that may give `false`, which is now a page's parameter like any other. */
function falseIn(result: Node): Node[] {
  const node = syntax.inner(result);
  if (Node.isConditionalExpression(node)) return [node.getWhenTrue(), node.getWhenFalse()].flatMap(falseIn);
  if (!Node.isBinaryExpression(node)) return Node.isFalseLiteral(node) ? [node] : [];
  const [test, operator] = [node.getLeft(), node.getOperatorToken().getText()];
  if (operator !== '&&') return /^(\?\?|\|\|)$/.test(operator) ? falseIn(node.getRight()) : [];
  return /^(Boolean\(|!)|[<>]|[!=]==?/.test(test.getText()) || test.getType().isBoolean() ? [node] : [];
}
