import { ts } from 'ts-morph';
import { assignedTo, isFunctionNode, keyOf } from '../syntax/nodes.js';
import { resolveReference, writesTo } from '../syntax/references.js';
import type { Codebase } from './codebase.js';
import { definitionOf } from './definitions.js';
import { argumentsOf } from './arguments.js';
import { callsOf } from './trace.js';

export interface Origin {
  /** The variable, parameter or member that holds it. */
  holder?: ts.Node;
  sources: ts.Node[];
  /** Set if it may come from elsewhere too. */
  isPartial?: boolean;
  /** Set if it is this member of the sources, and not they themselves. */
  member?: string;
}

/** Where the object that a name or member holds comes from. */
export function originOf(codebase: Codebase, node: ts.Node, key: string): Origin | undefined {
  const name = ts.isIdentifier(node) ? resolveReference(node)?.names[0] : undefined;
  const local = name?.parent;
  const assigned = name ? writesTo(name).map(assignedTo) : [];
  if (local && ts.isVariableDeclaration(local) && !ts.isForOfStatement(local.parent.parent)) {
    const sources = [...(local.initializer ? [local.initializer] : []), ...assigned];
    return { holder: local, sources, isPartial: sources.length === 0 };
  }
  if (local && ts.isParameter(local)) return { ...argumentsFor(codebase, local, assigned), holder: local };
  if (local && ts.isBindingElement(local) && local.dotDotDotToken && ts.isObjectBindingPattern(local.parent)) {
    if (local.parent.elements.some((other) => other !== local && keyOf(other.propertyName ?? other.name) === key))
      return { sources: [] };
    const whole = local.parent.parent;
    if (ts.isParameter(whole)) return { ...argumentsFor(codebase, whole, assigned), holder: local };
    return ts.isVariableDeclaration(whole) && whole.initializer
      ? { holder: local, sources: [whole.initializer] }
      : undefined;
  }
  if (
    local &&
    ts.isBindingElement(local) &&
    ts.isObjectBindingPattern(local.parent) &&
    ts.isParameter(local.parent.parent)
  ) {
    const { sources, isPartial } = argumentsFor(codebase, local.parent.parent, []);
    const member = keyOf(local.propertyName ?? local.name);
    const isPlain = !local.initializer || /^(\{\s*\}|\[\])$/.test(local.initializer.getText());
    return {
      sources,
      member,
      holder: local,
      isPartial: isPartial || !isPlain || assigned.length > 0 || member === undefined,
    };
  }
  const definition = definitionOf(codebase, node);
  const holder = ts.findAncestor(
    definition,
    (above) => ts.isVariableDeclaration(above) || ts.isPropertyAssignment(above) || ts.isStatement(above),
  );
  if (isFunctionNode(definition) || ts.isLiteralExpression(definition)) return { sources: [] };
  if (
    definition === node ||
    !holder ||
    !(
      ts.isObjectLiteralExpression(definition) ||
      ts.isArrayLiteralExpression(definition) ||
      ts.isCallExpression(definition)
    )
  )
    return undefined;
  return { holder: ts.isStatement(holder) ? definition : holder, sources: [definition] };
}

/** What the project's calls pass for a parameter, and its default. */
export function argumentsFor(codebase: Codebase, parameter: ts.ParameterDeclaration, assigned: ts.Node[]): Origin {
  const fn = parameter.parent;
  const calls = isFunctionNode(fn) && !parameter.dotDotDotToken ? callsOf(codebase, fn) : undefined;
  const given = argumentsOf(parameter, calls ?? []);
  return {
    sources: [...given, ...(parameter.initializer ? [parameter.initializer] : []), ...assigned],
    isPartial: !calls?.length,
  };
}
