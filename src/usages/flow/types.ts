import { ts } from 'ts-morph';
import {
  type Invocation,
  inner,
  isFunctionNode,
  isInvocation,
  calleeName,
  parametersOf,
  returnedBy,
} from '../../syntax/nodes.js';
import { descendants } from '../../syntax/search.js';
import { definitionOf } from '../definitions.js';
import { CALL, ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { ANY_KEY, type Value, doubted, step, wrap } from '../value.js';
import { argumentsOf } from '../arguments.js';
import { noteStateWrites, resultForTypeArgument } from './known-calls.js';
import { followDeclared, followKeyOf, followMember } from './members.js';

const SAME =
  /^(Promise|PromiseLike|Awaited|Readonly|Partial|Required|NonNullable|Omit|Pick|PropsWithChildren|Mocked\w*)$/;
const MAP = /^(Readonly|Weak)?Map$/;
const PROPS = '[props]';

/** Whatever has this type holds `value`: carries it to the things that the type annotates. */
export function followType(tracer: Tracer, node: ts.Node, given: Value): void {
  const { parent } = node;
  const value = { ...given, direct: false, isTyped: true };
  const pass = (next: Value | undefined): void => tracer.follow('type', parent, next);
  if (ts.isUnionTypeNode(parent)) {
    const others = parent.types.filter(
      (type) => type !== node && !/^(null|undefined|void|false)$/.test(type.getText()),
    );
    pass(others.length > 0 ? doubted(value) : value);
  } else if (
    ts.isParenthesizedTypeNode(parent) ||
    ts.isIntersectionTypeNode(parent) ||
    ts.isJSDocTypeExpression(parent)
  )
    pass(value);
  else if (ts.isTypeOperatorNode(parent)) pass(parent.operator === ts.SyntaxKind.ReadonlyKeyword ? value : undefined);
  else if (ts.isArrayTypeNode(parent)) pass(wrap(value, ITEM));
  else if (ts.isTupleTypeNode(parent)) pass(wrap(value, String(parent.elements.indexOf(node as ts.TypeNode))));
  else if (ts.isFunctionTypeNode(parent)) pass(wrap(value, CALL));
  else if (ts.isIndexedAccessTypeNode(parent) && parent.objectType === node) {
    for (const key of keysIn(parent.indexType)) pass(tracer.access(key, key, value));
  } else if (ts.isTypeReferenceNode(parent) || ts.isExpressionWithTypeArguments(parent))
    followTypeArgument(tracer, parent, node, value);
  else if (ts.isTypeAliasDeclaration(parent)) tracer.follow('binding', parent.name, wrap(value, CALL));
  else if (ts.isTypeParameterDeclaration(parent) && parent.constraint === node)
    tracer.follow('binding', parent.name, wrap(value, CALL));
  else if (isInvocation(parent)) {
    const isProps = /^(forwardRef|memo)$/.test(calleeName(parent) ?? '') && parent.typeArguments!.at(-1) === node;
    if (isProps) giveProps(tracer, parent, value);
    else if (MAP.test(calleeName(parent) ?? '') && parent.typeArguments![1] === node)
      tracer.follow('expression', parent, asMapValue(value));
    else followGenericCall(tracer, parent, value);
  } else followAnnotated(tracer, parent, value);
}

function followGenericCall(tracer: Tracer, call: Invocation, value: Value): void {
  const result = resultForTypeArgument(call, value);
  tracer.follow('expression', call, result);
  noteStateWrites(tracer, call, result);
}

function asMapValue(value: Value): Value {
  return wrap(wrap(value, CALL), 'get');
}

function keysIn(type: ts.Node | undefined): ts.StringLiteralLike[] {
  return type && (ts.isLiteralTypeNode(type) || ts.isUnionTypeNode(type))
    ? descendants(type, ts.isStringLiteralLike)
    : [];
}

function followTypeArgument(
  tracer: Tracer,
  generic: ts.TypeReferenceNode | ts.ExpressionWithTypeArguments,
  node: ts.Node,
  value: Value,
): void {
  const [first, second] = generic.typeArguments ?? [];
  const name = (ts.isTypeReferenceNode(generic) ? generic.typeName : generic.expression).getText().split('.').at(-1)!;
  if (second === node && name === 'Record') return tracer.follow('type', generic, wrap(value, ANY_KEY));
  if (second === node && MAP.test(name)) return tracer.follow('type', generic, asMapValue(value));
  if (first !== node) return tracer.escape(node, value, 'generic');
  if (name === 'Omit' || name === 'Pick') for (const key of keysIn(second)) tracer.access(key, key, value);
  const heir = ts.isHeritageClause(generic.parent) ? generic.parent.parent : undefined;
  if (heir && /^(Pure)?Component$/.test(name))
    return followKeyOf(tracer, heir, { key: 'props', isStatic: false }, value);
  const pass = (next: Value | undefined): void =>
    heir && next ? followDeclared(tracer, heir, wrap(next, CALL)) : tracer.follow('type', generic, next);
  if (SAME.test(name)) pass(value);
  else if (name === 'ReturnType' || name === 'InstanceType') pass(step(value, CALL));
  else if (/^((Readonly)?(Array|Set)|Iterable)$/.test(name)) pass(wrap(value, ITEM));
  else if (/^(Mutable)?RefObject$/.test(name)) pass(wrap(value, 'current'));
  else if (/^(V?FC|FunctionComponent)$/.test(name)) pass(wrap(value, PROPS));
  else tracer.escape(node, value, 'generic');
}

function giveProps(tracer: Tracer, component: ts.Node | undefined, props: Value | undefined): void {
  const fn = component && definitionOf(tracer.codebase, component);
  const [parameter] = fn && isFunctionNode(fn) ? parametersOf(fn) : [];
  if (!parameter) return;
  tracer.follow('binding', parameter.name, props);
  for (const given of argumentsOf(parameter, tracer.callsOf(parameter.parent) ?? []))
    tracer.follow('provided', given, props);
}

function followAnnotated(tracer: Tracer, annotated: ts.Node, value: Value): void {
  const provide = (expression: ts.Node | undefined): void => {
    // A variable's own literal is meant; any other variable has a type of its own.
    if (expression && !ts.isIdentifier(inner(expression))) tracer.follow('provided', expression, value);
  };
  if (ts.isVariableDeclaration(annotated) && value.wraps[0] === PROPS) giveProps(tracer, annotated, step(value, PROPS));
  else if (ts.isVariableDeclaration(annotated) || ts.isParameter(annotated)) {
    tracer.follow('binding', annotated.name, value);
    provide(annotated.initializer);
    // A function that is given such a type leaves its own parameter bare.
    if (ts.isFunctionTypeNode(annotated.parent)) tracer.escape(annotated, value, 'generic');
    if (ts.isParameter(annotated) && value.progress.names.length > 0)
      argumentsOf(annotated, tracer.callsOf(annotated.parent) ?? []).forEach(provide);
  } else if (ts.isIndexSignatureDeclaration(annotated) && ts.isTypeLiteralNode(annotated.parent)) {
    tracer.follow('type', annotated.parent, wrap(value, ANY_KEY));
  } else if (ts.isPropertyDeclaration(annotated) || ts.isPropertySignature(annotated) || ts.isGetAccessor(annotated)) {
    followMember(tracer, annotated, value);
    if (ts.isPropertyDeclaration(annotated)) provide(annotated.initializer);
  } else if (ts.isAssertionExpression(annotated) || ts.isSatisfiesExpression(annotated)) {
    tracer.follow('expression', annotated, value);
    provide(annotated.expression);
  } else if (isFunctionNode(annotated) || ts.isMethodSignature(annotated) || ts.isFunctionDeclaration(annotated)) {
    followDeclared(tracer, annotated, wrap(value, CALL));
    if (isFunctionNode(annotated)) returnedBy(annotated).forEach(provide);
  } else if (ts.isJSDocTypedefTag(annotated)) {
    if (annotated.name) tracer.follow('binding', annotated.name, wrap(value, CALL));
  } else if (ts.isJSDocPropertyTag(annotated) && ts.isIdentifier(annotated.name)) {
    followAnnotated(tracer, annotated.parent.parent, wrap(value, annotated.name.text));
  } else if (ts.isJSDocPropertyTag(annotated) || ts.isJSDocSignature(annotated.parent)) {
    tracer.escape(annotated, value, 'generic');
  } else if (ts.isJSDocParameterTag(annotated) || ts.isJSDocTypeTag(annotated) || ts.isJSDocReturnTag(annotated)) {
    followJsDocTag(tracer, annotated, value);
  }
}

function followJsDocTag(
  tracer: Tracer,
  tag: ts.JSDocParameterTag | ts.JSDocTypeTag | ts.JSDocReturnTag,
  value: Value,
): void {
  const host = tag.parent.parent;
  const subject = ts.isVariableStatement(host) ? host.declarationList.declarations[0]! : host;
  if (ts.isJSDocTypeTag(tag)) {
    if (ts.isParenthesizedExpression(subject)) tracer.follow('expression', subject, value);
    else if (!isFunctionNode(subject)) followAnnotated(tracer, subject, value);
    return;
  }
  const fn = definitionOf(tracer.codebase, subject);
  if (!isFunctionNode(fn)) return;
  const parameter =
    ts.isJSDocParameterTag(tag) && fn.parameters.find(({ name }) => name.getText() === tag.name.getText());
  if (parameter || ts.isJSDocReturnTag(tag)) followAnnotated(tracer, parameter || fn, value);
}
