import { syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { type Found, type Start, traceFrom } from './find-schemas.js';
import { type Guard, guardedUses } from './narrowing.js';
import { SAFE_PARSES } from './vocabulary.js';
import { type Zod, isPinned, resultsOf } from './zod.js';

const RESULT_TYPES = ['SafeParseReturnType', 'SafeParseError', 'ZodSafeParseResult', 'ZodSafeParseError'];

/** Where these paths lead from the project's ZodErrors: those of `safeParse`, of types, of tests and of a `catch`. */
export function traceErrors(zod: Zod, paths: string[]): Found[] {
  const { usages } = zod.context;
  const guarded = guardsOf(zod).map(guardedUses);
  const errors: Start[] = [
    ...traceFrom(usages, [...resultsOf(zod.members(SAFE_PARSES)), ...foreignResults(zod)], ['error']),
    ...zod.fromTypes(['ZodError'], ['()', '.create()']),
    ...zod.fromTypes(RESULT_TYPES, ['().error']),
    ...zod.exports(['ZodError']).flatMap(annotatedBy),
    ...guarded.flatMap(({ errors }) => errors),
    ...caughtErrors(zod),
  ].filter(({ node }) => Node.isExpression(node) || Node.isBindingElement(node) || isVariable(node));
  const others = new Set(guarded.flatMap(({ others }) => others));
  const isOfOther = (node: Node): boolean =>
    Node.isPropertyAccessExpression(node) && others.has(syntax.inner(node.getExpression()));
  const found = traceFrom(usages, errors, paths).filter(({ node, certain }) => certain || !isOfOther(node));
  return paths.includes('') ? [...found, ...errors.map((error) => ({ ...error, name: undefined, path: '' }))] : found;
}

function isVariable(node: Node | undefined): boolean {
  return Node.isParameterDeclaration(node) || Node.isVariableDeclaration(node);
}

function annotatedBy({ node, certain }: Start): Start[] {
  const annotated = node.getParentIfKind(SyntaxKind.TypeReference)?.getParent();
  return isVariable(annotated) || Node.isAsExpression(annotated) ? [{ node: annotated!, certain }] : [];
}

/** `instanceof ZodError`, the calls of functions that only test for that, and `error.name === 'ZodError'`. */
function guardsOf(zod: Zod): Guard[] {
  const { usages, filesWith } = zod.context;
  const callsOf = (from: Node): Guard[] =>
    usages.trace('()', { from }).flatMap(({ node, certain, direct }) => {
      const subject = certain && direct && Node.isCallExpression(node) && node.getArguments()[0];
      return subject ? { test: node, subject } : [];
    });
  const byClass = zod.exports(['ZodError']).flatMap(({ node, certain }): Guard[] => {
    const predicate = node.getParent()?.getParentIfKind(SyntaxKind.TypePredicate);
    const guard = instanceTestOf(node);
    if (!certain || !guard) return certain && predicate ? callsOf(predicate.getParentOrThrow()) : [];
    const fn = node.getFirstAncestor(syntax.isFunction);
    const isWhole =
      fn &&
      syntax
        .returnedBy(fn)
        .map(syntax.inner)
        .every((result) => result === guard.test);
    const isGuardFunction =
      isWhole && syntax.returnedBy(fn).length > 0 && usages.definition(guard.subject) === fn.getParameters()[0];
    return isGuardFunction ? [guard, ...callsOf(fn)] : [guard];
  });
  const files = filesWith("'ZodError'", '"ZodError"').filter((file) => !isPinned(file));
  const byName = files
    .flatMap((file) => syntax.identifiers(file, 'name'))
    .flatMap((name): Guard[] => {
      const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
      const test = access?.getParentIfKind(SyntaxKind.BinaryExpression);
      const operator = test?.getOperatorToken().getText() ?? '';
      if (!test || !/^[=!]==?$/.test(operator) || syntax.stringOf(test.getRight()) !== 'ZodError') return [];
      return [{ test, subject: access!.getExpression(), isNegated: operator.startsWith('!') }];
    });
  return [...byClass, ...byName];
}

/** The `instanceof` that a class is the right side of. */
export function instanceTestOf(type: Node): Guard | undefined {
  const test = type.getParentIfKind(SyntaxKind.BinaryExpression);
  const isTest = test?.getOperatorToken().getText() === 'instanceof' && test.getRight() === type;
  return isTest ? { test, subject: test.getLeft() } : undefined;
}

/** What is caught around `parse` may be a ZodError, and is one if nothing else in the `try` can throw. */
function caughtErrors(zod: Zod): Start[] {
  return resultsOf(zod.members(['parse', 'parseAsync'])).flatMap(({ node: call, certain }) => {
    const block = call.getFirstAncestor((node) => Node.isTryStatement(node.getParent()) || syntax.isFunction(node));
    const attempt = block?.getParentIfKind(SyntaxKind.TryStatement);
    const caught = attempt?.getTryBlock() === block && attempt?.getCatchClause()?.getVariableDeclaration();
    // Where the handler tells errors apart by itself, its tests decide.
    if (!caught || /\binstanceof\b|['"]ZodError['"]/.test(caught.getParent().getText())) return [];
    const mayThrow = (node: Node): boolean =>
      Node.isCallExpression(node) || Node.isNewExpression(node) || Node.isThrowStatement(node);
    const other = block!.getFirstDescendant((node) => mayThrow(node) && node !== call && node.getText() !== 'next()');
    return { node: caught, certain: certain && !other };
  });
}

/** The results of `safeParse` on something whose origin cannot be seen. */
function foreignResults(zod: Zod): Start[] {
  const { filesWith, usages } = zod.context;
  const known = new Set(zod.members(SAFE_PARSES).map(({ node }) => node));
  return filesWith('.safeParse')
    .flatMap((file) => ['safeParse', 'safeParseAsync'].flatMap((method) => syntax.identifiers(file, method)))
    .flatMap((name) => name.getParentIfKind(SyntaxKind.PropertyAccessExpression) ?? [])
    .filter((access) => !known.has(access) && !syntax.isFunction(usages.definition(access)))
    .filter((access) => !isPinned(access) && !isPinned(usages.definition(access.getExpression())))
    .flatMap((access) => syntax.callOf(access) ?? [])
    .map((node) => ({ node, certain: false }));
}
