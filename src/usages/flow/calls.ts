import { ts } from 'ts-morph';
import { findWord } from '../../syntax/find-word.js';
import { kindOfCall, loadedModule } from '../../syntax/module-references.js';
import {
  type Invocation,
  assignedTo,
  inner,
  isFunctionNode,
  isEmptyLiteral,
  isWritten,
  keyOf,
  outer,
  parametersOf,
} from '../../syntax/nodes.js';
import { globalReferences, resolveReference } from '../../syntax/references.js';
import { argumentsOf, propSource } from '../arguments.js';
import type { Codebase } from '../codebase.js';
import { definitionOf } from '../definitions.js';
import { packageOf } from '../modules/resolver.js';
import type { Tracer } from '../tracer.js';
import { CONTEXT, type Value, doubted, indirect, joined, wrap } from '../value.js';
import { assign } from './bindings.js';
import { handOver } from './containers.js';
import { followKnownCall } from './known-calls.js';
import { basesOf, mayHave } from './members.js';
import { callsThroughTypes, clonedProps, hasTwin, isReplaced } from './side-doors.js';

/** The project's own function or constructor that an expression stands for. */
export function functionOf(codebase: Codebase, callee: ts.Node): ts.FunctionLikeDeclaration | undefined {
  const definition = definitionOf(codebase, callee);
  const fn = ts.isClassLike(definition) ? definition.members.findLast(ts.isConstructorDeclaration) : definition;
  return fn && isFunctionNode(fn) && !hasTwin(fn) ? fn : undefined;
}

/** `value` is passed to a function: into it if it is the project's, and otherwise out of sight. */
export function followArgument(tracer: Tracer, call: Invocation, argument: ts.Expression, value: Value): void {
  const index = call.arguments!.indexOf(argument);
  const fn = functionOf(tracer.codebase, call.expression);
  const parameter = fn && parametersOf(fn)[index];
  if (fn && (readsArguments(fn) || isReplaced(tracer.codebase, fn, call) || isOverridden(tracer, fn, fn.parent)))
    handOver(tracer, argument, value);
  if (parameter && !parameter.dotDotDotToken && !call.arguments!.slice(0, index).some(ts.isSpreadElement)) {
    // Any argument may turn out to be undefined. An empty default has no members to be mistaken for the library's.
    const { initializer } = parameter;
    const fallback = initializer && !(value.progress.isOpen && isEmptyLiteral(initializer)) ? [initializer] : [];
    const sources = (): ts.Node[] | undefined => {
      const calls = tracer.callsOf(fn);
      if (!calls) return undefined;
      // A parameter with a named type is settled by that type.
      const isNamed = parameter.type && ts.isTypeReferenceNode(parameter.type);
      const others = isNamed ? [] : callsThroughTypes(tracer.codebase, fn, basesOf(tracer, fn.parent));
      return [...argumentsOf(parameter, [...calls, ...others]), ...fallback];
    };
    assign(tracer, parameter, indirect(joined(value, parameter, sources)), parameter);
  } else if (
    fn
      ? parameter || fn.parameters.at(-1)?.dotDotDotToken || call.arguments!.some(ts.isSpreadElement)
      : !followKnownCall(tracer, call, index, value)
  ) {
    const isMock = ts.isCallExpression(call) && kindOfCall(call) === 'mock';
    if (isMock || belongsToLibrary(tracer.codebase, call.expression, value)) return;
    const callee = call.expression.getText();
    if (callee.startsWith('JSON.')) return tracer.escape(argument, value);
    const isCopied = /^(Object\.(values|entries)|Array\.from|(watch|unref|toValue)$)/.test(callee);
    handOver(tracer, argument, value, isCopied ? value.box?.content : value);
    // `Object.assign` changes an instance too.
    if (!isCopied && index === 0 && /^(Object|Reflect)\./.test(callee) && !value.hidden.includes(value.wraps[0]!))
      tracer.overwrite(value, undefined, value);
  }
}

function readsArguments(fn: ts.Node): boolean {
  return globalReferences(fn.getSourceFile(), 'arguments').some(({ pos }) => fn.pos <= pos && pos < fn.end);
}

/** Whether a call of a method may run that of a class below `owner` instead. */
function isOverridden(tracer: Tracer, method: ts.NamedDeclaration, owner: ts.Node, seen = new Set<ts.Node>()): boolean {
  if (!ts.isMethodDeclaration(method) || !ts.isClassLike(owner) || seen.has(owner)) return false;
  seen.add(owner);
  return (tracer.usesOf(owner) ?? []).some(({ parent }) => {
    const heir = ts.isHeritageClause(parent.parent) && parent.parent.parent;
    return (
      heir &&
      (heir.members.some(({ name }) => keyOf(name) === keyOf(method.name)) || isOverridden(tracer, method, heir, seen))
    );
  });
}

/** `value` is a JSX attribute's, or is spread into the attributes. */
export function followProp(tracer: Tracer, attribute: ts.JsxAttributeLike, value: Value): void {
  const { tagName } = attribute.parent.parent;
  const name = ts.isJsxAttribute(attribute) ? attribute.name.getText() : undefined;
  const source = propSource(attribute);
  if (name === 'value' && ts.isPropertyAccessExpression(tagName) && tagName.name.text === 'Provider') {
    const context = definitionOf(tracer.codebase, tagName.expression);
    if (ts.isCallExpression(context))
      return tracer.follow('expression', context, wrap(indirect(doubted(value)), CONTEXT));
  }
  const fn = functionOf(tracer.codebase, tagName);
  const parameter = fn && !ts.isConstructorDeclaration(fn) ? parametersOf(fn)[0] : undefined;
  if (!parameter)
    return belongsToLibrary(tracer.codebase, tagName, value) ? undefined : handOver(tracer, source, value);
  if (name === 'ref' && value.wraps[0] === 'current') tracer.overwrite(value, undefined, value);
  const key = name ?? value.wraps[0];
  const sources = (): ts.Node[] | undefined =>
    tracer.callsOf(fn!)?.flatMap((use) => {
      if (!ts.isJsxOpeningLikeElement(use) || (key !== undefined && getsPropElsewhere(tracer, fn!, use, key)))
        return [use];
      const last = use.attributes.properties.findLast(
        (other) => !ts.isJsxAttribute(other) || name === undefined || other.name.getText() === name,
      );
      return last ? [propSource(last)] : [];
    });
  const prop = indirect(joined(value, source, sources));
  assign(tracer, parameter, name === undefined ? prop : wrap(prop, name), parameter);
}

/** Whether a prop may come from the element's children, the component's `defaultProps` or `cloneElement`. */
function getsPropElsewhere(
  tracer: Tracer,
  component: ts.Node,
  element: ts.JsxOpeningLikeElement,
  key: string,
): boolean {
  const children = ts.isJsxOpeningElement(element) ? element.parent.children : [];
  if (key === 'children' && children.some((child) => child.getText().trim() !== '')) return true;
  const isDefaulted = (use: ts.Node): boolean => {
    const { parent } = outer(use);
    const isDefaults = ts.isPropertyAccessExpression(parent) && parent.name.text === 'defaultProps';
    return isDefaults && isWritten(parent) && mayHave(tracer, assignedTo(parent), key);
  };
  // Props that do not spell the key count only near the element: in its file, or in that of the component around it.
  const around = ts.findAncestor((children.length > 0 ? element.parent : element).parent, ts.isJsxElement);
  const near = [element, around && definitionOf(tracer.codebase, around.openingElement.tagName)];
  const isCloned = (props: ts.Node): boolean =>
    mayHave(tracer, props, key) &&
    (findWord(definitionOf(tracer.codebase, props).getText(), key).length > 0 ||
      near.some((node) => node?.getSourceFile() === props.getSourceFile()));
  return clonedProps(tracer.codebase).some(isCloned) || (tracer.usesOf(component)?.some(isDefaulted) ?? true);
}

/** Whether a callee comes from the package being traced, which knows its own values in each version. */
function belongsToLibrary(codebase: Codebase, callee: ts.Node, value: Value, depth = 0): boolean {
  const node = definitionOf(codebase, callee);
  const specifier =
    loadedModule(node)?.literal ??
    (
      ts.findAncestor(node, (above) => ts.isImportDeclaration(above) || ts.isExportDeclaration(above)) as
        ts.ImportDeclaration | undefined
    )?.moduleSpecifier;
  if (specifier) return packageOf((specifier as ts.StringLiteral).text) === packageOf(value.module);
  const owner = ts.isBindingElement(node) ? node.parent.parent : (node as Partial<ts.CallExpression>).expression;
  const isLeaf =
    owner === undefined ||
    depth > 20 ||
    (ts.isIdentifier(inner(owner)) && !resolveReference(inner(owner) as ts.Identifier));
  return !isLeaf && belongsToLibrary(codebase, owner, value, depth + 1);
}
