import { ts } from 'ts-morph';
import { calleeName, inner, isExported, isFunctionNode, keyNode, returnedBy } from '../../syntax/nodes.js';
import { referencesTo, resolveReference } from '../../syntax/references.js';
import { CALL, ITEM } from '../progress.js';
import type { Tracer } from '../tracer.js';
import { type Value, doubted, isGiven, step, wrap } from '../value.js';
import { followGiven, followParameters } from './library-arguments.js';
import { isWantedFunction } from './test-doubles.js';
import { propSource } from '../arguments.js';

/** An expression is written to stand in for `value`, as a mock or an annotated literal is: its keys are usages. */
export function followProvided(tracer: Tracer, expression: ts.Node, value: Value): void {
  const node = inner(expression);
  const provide = (part: ts.Node | undefined, next: Value | undefined): void =>
    part && tracer.follow('provided', part, next);
  if (ts.isObjectLiteralExpression(node)) {
    for (const property of node.properties) {
      const key = keyNode(property.name);
      if (ts.isSpreadAssignment(property)) provide(property.expression, value);
      else if (key)
        provide(
          ts.isPropertyAssignment(property)
            ? property.initializer
            : ts.isShorthandPropertyAssignment(property)
              ? key
              : property,
          tracer.access(property, key, value),
        );
    }
  } else if (ts.isJsxAttributes(node)) {
    for (const attribute of node.properties) {
      const key = keyNode(attribute.name);
      const source = propSource(attribute);
      const next = key ? tracer.access(attribute, key, value) : value;
      // A variable that is passed has a type of its own.
      if (!ts.isIdentifier(source) || isGiven(value)) provide(source, next);
    }
  } else if (isFunctionNode(node)) {
    if (isGiven(value)) followParameters(tracer, node, value);
    else if (node.parameters.length > 0 && isWantedFunction(value)) tracer.escape(node, value, 'double');
    for (const result of returnedBy(node)) provide(result, step(value, CALL));
  } else if (ts.isArrayLiteralExpression(node)) {
    // A list of handlers is given as each of them would be.
    for (const element of node.elements) provide(element, step(value, ITEM) ?? (isGiven(value) ? value : undefined));
  } else if (ts.isConditionalExpression(node)) {
    for (const branch of [node.whenTrue, node.whenFalse]) provide(branch, value);
  } else if (isGiven(value)) {
    if (value.progress.isOpen) followGiven(tracer, node, value);
  } else if (ts.isCallExpression(node)) {
    const [name = '', argument] = [calleeName(node), node.arguments[0]];
    if (/^(fn|mockImplementation(Once)?)$/.test(name)) provide(argument, value);
    if (/^mock(Return|Resolved)Value(Once)?$/.test(name)) provide(argument, step(value, CALL));
    if (name === 'hoisted') provide(argument, wrap(value, CALL));
    if (name.startsWith('mock') && ts.isPropertyAccessExpression(node.expression))
      provide(node.expression.expression, value);
  } else if (ts.isIdentifier(node)) {
    const name = resolveReference(node)?.names[0];
    if (!name || !ts.isVariableDeclaration(name.parent)) return;
    // A variable that is also used elsewhere may be relied on there under its old keys.
    provide(name.parent.initializer, referencesTo(name).length > 1 || isExported(name) ? doubted(value) : value);
  }
}
