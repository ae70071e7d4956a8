import { ts } from 'ts-morph';
import { invocationOf, isInvocation, isWritten, outer, parametersOf } from '../syntax/nodes.js';
import { referencesTo, resolveReference } from '../syntax/references.js';
import type { Codebase } from './codebase.js';
import { definitionOf } from './definitions.js';
import { functionOf } from './flow/calls.js';

/** How an object may get a key after it is made. */
export interface Mutations {
  /** The targets of assignments such as `options.key = 1`. */
  writes: ts.Node[];
  /** The objects that `Object.assign` copies into it, or that are added to it if it is an array. */
  patches: ts.Node[];
}

/** What is done to the object in a variable: under that name, under an alias, or by a function of the project's. */
export function mutationsOf(codebase: Codebase, variable: ts.Node, key: string): Mutations {
  const found: Mutations = { writes: [], patches: [] };
  const names = new Set(ts.isIdentifier(variable) ? resolveReference(variable)?.names : []);
  const follow = (name: ts.Node | undefined): void => void (name && ts.isIdentifier(name) && names.add(name));
  for (const name of names) {
    for (const use of referencesTo(name).map(outer)) {
      const { parent } = use;
      if (ts.isPropertyAccessExpression(parent)) {
        if (parent.name.text === key && isWritten(parent)) found.writes.push(parent);
        if (/^(push|unshift)$/.test(parent.name.text)) found.patches.push(...(invocationOf(parent)?.arguments ?? []));
      } else if (ts.isElementAccessExpression(parent)) {
        if (isWritten(parent) && constantText(codebase, parent.argumentExpression) === key) found.writes.push(parent);
      } else if (ts.isVariableDeclaration(parent)) {
        follow(parent.name);
      } else if (isInvocation(parent) && parent.expression !== use) {
        const index = parent.arguments?.indexOf(use as ts.Expression) ?? -1;
        const fn = functionOf(codebase, parent.expression);
        if (fn) follow(parametersOf(fn)[index]?.name);
        else if (index === 0 && parent.expression.getText() === 'Object.assign')
          found.patches.push(...parent.arguments!.slice(1));
      }
    }
  }
  return found;
}

/** The string that an expression always is. */
export function constantText(codebase: Codebase, expression: ts.Node): string | undefined {
  const definition = definitionOf(codebase, expression);
  return ts.isStringLiteralLike(definition) ? definition.text : undefined;
}
