import { ts } from 'ts-morph';
import {
  hasModifier,
  inner,
  isAssignment,
  isEmptyLiteral,
  isFunctionNode,
  isHookDependency,
  isInJsDoc,
  isInvocation,
  isTransparent,
  isWritten,
  keyNode,
  keyOf,
  returnedBy,
} from '../../syntax/nodes.js';
import { isJsxTag, resolveReference } from '../../syntax/references.js';
import { scriptOf } from '../../syntax/script.js';
import { propSource } from '../arguments.js';
import type { Codebase } from '../codebase.js';
import { definitionOf, ownerOfThis } from '../definitions.js';
import { declaresMember } from '../own-types.js';
import { AWAITED, CALL, ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { CONTEXT, EACH, type Value, awaited, doubted, indirect, joined, step, wrap, wrapInLiteral } from '../value.js';
import { assign, isFallback } from './bindings.js';
import { followBuiltInMethod } from './built-in-methods.js';
import { followArgument, followProp } from './calls.js';
import { handOver, noteWrite, store } from './containers.js';
import { followArguments } from './library-arguments.js';
import { followAttached, followDeclared, followHeritage, followKeyOf, followMember, followSpread } from './members.js';
import { followInstanceTest } from './narrowing.js';
import { exportAs, exportWhole } from './modules.js';

const { SyntaxKind } = ts;

/** An expression holds `value`: carries it to wherever the code around it puts it. A mere test of it ends the trace. */
export function followExpression(tracer: Tracer, node: ts.Node, value: Value): void {
  const { parent } = node;
  const pass = (to: ts.Node, next: Value | undefined): void => tracer.follow('expression', to, next);
  if (ts.isAwaitExpression(parent)) {
    if (value.progress.takes(AWAITED)) tracer.reach(parent, awaited(value));
    pass(parent, awaited(value));
  } else if (isTransparent(parent)) {
    const isRetyped =
      ts.isAssertionExpression(parent) && declaresMember(tracer.codebase, parent.type, value.progress.names);
    pass(parent, isRetyped ? doubted(value) : value);
  } else if (ts.isPropertyAccessExpression(parent)) {
    const member = tracer.access(parent, parent.name, value);
    pass(parent, member);
    noteWrite(tracer, parent, value, member);
    followAttached(tracer, parent, value);
    if (parent.name.text === 'Provider') noteProvider(tracer, parent, value);
    if (parent.name.text === 'Consumer' && value.wraps[0] === CONTEXT && !ts.isJsxClosingElement(parent.parent))
      tracer.escape(parent, value);
    if (parent.name.text === 'prototype') pass(parent, step(value, CALL));
    followBuiltInMethod(tracer, parent, value);
  } else if (ts.isQualifiedName(parent)) {
    pass(parent, tracer.access(parent, parent.right, value));
  } else if (ts.isElementAccessExpression(parent)) {
    if (parent.expression === node) followElementAccess(tracer, parent, value);
  } else if (isInvocation(parent) && parent.expression !== node) {
    followArgument(tracer, parent, node as ts.Expression, value);
  } else if (isInvocation(parent) || ts.isTaggedTemplateExpression(parent)) {
    const result = step(value, CALL);
    tracer.reach(parent, result);
    pass(parent, result);
    if (isInvocation(parent)) followArguments(tracer, parent, value);
  } else if (ts.isVariableDeclaration(parent) || ts.isParameter(parent) || ts.isBindingElement(parent)) {
    assign(tracer, parent, value, node);
  } else if (ts.isBinaryExpression(parent)) {
    followOperand(tracer, parent, node, value);
  } else if (ts.isConditionalExpression(parent)) {
    if (parent.condition !== node) pass(parent, joined(value, parent, [parent.whenTrue, parent.whenFalse]));
  } else if (ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node)) {
    followReturn(tracer, ts.findAncestor(parent, isFunctionNode), value);
  } else if (isJsxTag(node)) {
    if (ts.isJsxOpeningLikeElement(parent)) followArguments(tracer, parent, value);
    noteProvider(tracer, node, value);
  } else if (!followIntoContainer(tracer, node, value)) {
    followIntoDeclaration(tracer, node, value);
  }
}

function followElementAccess(tracer: Tracer, access: ts.ElementAccessExpression, value: Value): void {
  const argument = inner(access.argumentExpression);
  const key = ts.isIdentifier(argument) ? undefined : keyNode(argument);
  const item = step(value, ITEM);
  const pass = (member: Value | undefined): void => {
    tracer.follow('expression', access, member);
    noteWrite(tracer, access, value, member);
  };
  // Whichever index is written to, it is one of the items. Any other key of a list is a method.
  if (key && value.wraps[0] === EACH) noteWrite(tracer, access, value, item);
  if (key && item && value.box?.isLiteral && key.text in Array.prototype) handOver(tracer, access, value);
  if (key) return pass(tracer.access(access, key, value));
  // Of an array literal, the route of all its items stands for that of each index.
  if (value.box)
    return /^\d+$/.test(value.wraps[0]!) && !isWritten(access)
      ? undefined
      : pass(item ?? step(doubted(value), value.wraps[0]!));
  const spelt = spelledOut(tracer.codebase, argument);
  if (item) tracer.reach(access, item);
  if (item) pass(item);
  else if (
    spelt === undefined
      ? value.progress.remainders.some(([first]) => first && first !== CALL)
      : value.progress.after(spelt)
  )
    tracer.escape(access, value, 'computed');
}

/** The key that a constant, or a literal with its blanks trimmed, always is. */
function spelledOut(codebase: Codebase, expression: ts.Node): string | undefined {
  const node = definitionOf(codebase, expression);
  if (ts.isStringLiteralLike(node)) return node.text;
  const callee =
    ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression) ? node.expression : undefined;
  const text = callee && spelledOut(codebase, callee.expression);
  return callee?.name.text === 'trim' ? text?.trim() : callee?.name.text === 'toString' ? text : undefined;
}

/** A provider of a context gives its readers something else than its default. */
function noteProvider(tracer: Tracer, { parent }: ts.Node, context: Value): void {
  if (context.wraps[0] !== CONTEXT || ts.isJsxClosingElement(parent)) return;
  const given =
    ts.isJsxOpeningLikeElement(parent) && parent.attributes.properties.findLast(({ name }) => keyOf(name) === 'value');
  tracer.overwrite(context, given ? propSource(given) : undefined, context.box!.content);
}

function followOperand(tracer: Tracer, binary: ts.BinaryExpression, node: ts.Node, value: Value): void {
  const { left, right } = binary;
  const { kind } = binary.operatorToken;
  if (node === right && isAssignment(binary)) followAssignment(tracer, inner(left), right, value);
  if (isFallback(binary)) {
    // `result ?? {}` has no members of its own to be mistaken for the library's.
    const sides = [left, right].filter((side) => !isEmptyLiteral(side));
    return tracer.follow('expression', binary, joined(value, binary, sides));
  }
  if (node !== right) return;
  const instance = kind === SyntaxKind.InstanceOfKeyword && step(value, CALL);
  if (instance) followInstanceTest(tracer, binary, instance);
  if (kind === SyntaxKind.InKeyword && ts.isStringLiteralLike(left)) tracer.access(left, left, value);
  if (isAssignment(binary) || kind === SyntaxKind.AmpersandAmpersandToken || kind === SyntaxKind.CommaToken) {
    tracer.follow('expression', binary, value);
  }
}

function followAssignment(tracer: Tracer, target: ts.Node, source: ts.Node, value: Value): void {
  const variableOf = (name: ts.Node): ts.Identifier | undefined =>
    ts.isIdentifier(name) ? resolveReference(name)?.names[0] : undefined;
  const declaration = variableOf(target)?.parent;
  if (
    declaration &&
    (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration) || ts.isBindingElement(declaration))
  ) {
    return assign(tracer, declaration, value, source);
  }
  if (ts.isObjectLiteralExpression(target)) {
    for (const property of target.properties) {
      const key = keyNode(property.name);
      const next = key && tracer.access(property, key, value);
      if (!key) tracer.escape(property, value, 'computed');
      if (!next) continue;
      const hasDefault = ts.isShorthandPropertyAssignment(property) && property.objectAssignmentInitializer;
      followAssignment(
        tracer,
        ts.isPropertyAssignment(property) ? property.initializer : key,
        property,
        hasDefault ? doubted(next) : next,
      );
    }
    return;
  }
  if (!ts.isPropertyAccessExpression(target) || ts.isAccessor(definitionOf(tracer.codebase, target)))
    return handOver(tracer, source, value);
  const [object, key] = [inner(target.expression), target.name.text];
  const owner = object.kind === SyntaxKind.ThisKeyword ? ownerOfThis(object) : undefined;
  const holder = variableOf(object);
  const member = owner && ts.findAncestor(object, ({ parent }) => parent === owner);
  if (member) followKeyOf(tracer, owner, { key, isStatic: hasModifier(member, SyntaxKind.StaticKeyword) }, value);
  else if (!holder && target.getText() === 'module.exports') exportWhole(tracer, target, value);
  else if (!holder && /^(module\.)?exports$/.test(object.getText())) exportWhole(tracer, target, wrap(value, key));
  else store(tracer, { holder: object, key, source }, value);
}

function followReturn(tracer: Tracer, fn: ts.FunctionLikeDeclaration | undefined, given: Value): void {
  if (!fn) return;
  const value = indirect(joined(given, fn, returnedBy(fn)));
  const result = declaresMember(tracer.codebase, fn.type, value.progress.names) ? doubted(value) : value;
  followDeclared(tracer, fn, ts.isGetAccessor(fn) ? result : wrap(result, CALL));
}

/** Objects, arrays, classes and JSX. False if the node is in none. */
function followIntoContainer(tracer: Tracer, node: ts.Node, value: Value): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent) && parent.objectAssignmentInitializer) return false;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) || ts.isPropertyDeclaration(parent)) {
    followMember(tracer, parent, value);
  } else if (ts.isSpreadAssignment(parent)) {
    followSpread(tracer, parent, value);
  } else if (ts.isArrayLiteralExpression(parent)) {
    if (isHookDependency(node)) return true;
    const index = parent.elements.indexOf(node as ts.Expression);
    if (!parent.elements.slice(0, index).some(ts.isSpreadElement))
      tracer.follow('expression', parent, wrapInLiteral(indirect(value), String(index)));
    tracer.follow('expression', parent, wrapInLiteral(indirect(joined(value, parent, parent.elements)), EACH));
  } else if (ts.isSpreadElement(parent)) {
    const isCopy = ts.isArrayLiteralExpression(parent.parent) && step(value, ITEM);
    if (isCopy) tracer.follow('expression', parent.parent, parent.parent.elements.length > 1 ? doubted(value) : value);
    else handOver(tracer, node, value, value.box?.content);
  } else if (ts.isJsxSpreadAttribute(parent)) {
    followProp(tracer, parent, value);
  } else if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
    followProp(tracer, parent.parent, value);
  } else return false;
  return true;
}

function followIntoDeclaration(tracer: Tracer, node: ts.Node, value: Value): void {
  const { parent } = node;
  if (ts.isExportSpecifier(parent)) exportAs(tracer, parent, parent.name.text, value);
  else if (ts.isExportAssignment(parent) && parent.isExportEquals) exportWhole(tracer, parent, value);
  else if (ts.isExportAssignment(parent)) exportAs(tracer, parent, 'default', value);
  else if (ts.isImportEqualsDeclaration(parent)) tracer.follow('binding', parent.name, value);
  else if (ts.isTypeQueryNode(parent)) tracer.follow('type', parent, value);
  else if (ts.isTypeReferenceNode(parent)) tracer.follow('type', parent, step(value, CALL));
  else if (ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent))
    followHeritage(tracer, parent.parent, value);
  else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    const [variable] = parent.initializer.declarations;
    assign(tracer, variable!, step(value, ITEM), variable!);
    if (value.wraps[0] === 'get') tracer.escape(node, value);
  } else if (!onlyLooksAt(parent) || isTemplateAttribute(node)) tracer.escape(node, value);
}

/** What tests, prints or drops the expression inside it. Anything else that no rule knows is a way out. */
const LOOKING = new Set([
  ...[SyntaxKind.ExpressionStatement, SyntaxKind.IfStatement, SyntaxKind.WhileStatement, SyntaxKind.DoStatement],
  ...[SyntaxKind.ForStatement, SyntaxKind.SwitchStatement, SyntaxKind.CaseClause, SyntaxKind.ComputedPropertyName],
  ...[SyntaxKind.PrefixUnaryExpression, SyntaxKind.PostfixUnaryExpression, SyntaxKind.TypeOfExpression],
  ...[SyntaxKind.VoidExpression, SyntaxKind.DeleteExpression, SyntaxKind.EnumMember, SyntaxKind.TypePredicate],
]);

function onlyLooksAt(node: ts.Node): boolean {
  if (ts.isTemplateSpan(node)) return !ts.isTaggedTemplateExpression(node.parent.parent);
  if (!ts.isJsxExpression(node)) return LOOKING.has(node.kind) || isInJsDoc(node);
  // The children of a component are its props, but an HTML element only shows them.
  return !ts.isJsxElement(node.parent) || /^[a-z][\w-]*$/.test(node.parent.openingElement.tagName.getText());
}

/** Whether an expression is all of a prop or handler in a component's template, and so is handed on. */
function isTemplateAttribute(node: ts.Node): boolean {
  const { text, embedding } = scriptOf(node);
  const around =
    ts.isExpressionStatement(node.parent) &&
    embedding?.expressions.find(({ start, end }) => start < node.end && node.pos < end);
  return !!around && text[around.start - 2] === '=';
}
