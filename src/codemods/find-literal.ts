import { ts } from 'ts-morph';
import { ExpectedError } from '../errors.js';
import { calleeName, inner, isFunctionNode, keyOf, returnedBy } from '../syntax/nodes.js';
import type { Script } from '../syntax/script.js';
import { descendants } from '../syntax/search.js';
import { lineOf } from '../wording.js';
import { MissingTarget } from './source.js';
import { findNamed } from './targets.js';

/** The array or object that a `varId` leads to: a variable, `call()` or `@Decorator`, and then any keys, as in `@NgModule.imports`. */
export function findLiteral<Value extends ts.Node>(
  script: Script,
  varId: string,
  what: string,
  test: (node: ts.Node) => node is Value,
): Value {
  if (!/[.@(]/.test(varId)) return findNamed(script, varId, what, test);
  const [start, ...keys] = varId.split('.') as [string, ...string[]];
  let node = /[@(]/.test(start)
    ? argumentOf(script, start)
    : findNamed(script, start, 'object', ts.isObjectLiteralExpression);
  for (const key of keys) {
    const property =
      node && ts.isObjectLiteralExpression(node) ? node.properties.find(({ name }) => keyOf(name) === key) : undefined;
    node = property && ts.isPropertyAssignment(property) ? inner(property.initializer) : undefined;
  }
  if (node && test(node)) return node;
  throw new MissingTarget(`${what} at ${varId}`);
}

/** The first argument of the one call of a name, or what that returns if it is a function. */
function argumentOf({ file, text }: Script, start: string): ts.Node | undefined {
  const name = start.replace(/^@|\(\)$/g, '');
  const calls = descendants(file, ts.isCallExpression).filter((call) => calleeName(call) === name);
  if (calls.length > 1) {
    const lines = calls.map((call) => lineOf(text, call.getStart())).join(' and ');
    throw new ExpectedError(
      `${name} is called more than once: at lines ${lines}.`,
      'Give its argument a variable, and name that.',
    );
  }
  const argument = calls[0]?.arguments[0] && inner(calls[0].arguments[0]);
  const results = argument && isFunctionNode(argument) ? returnedBy(argument).map(inner) : [argument];
  return results.length === 1 ? results[0] : undefined;
}
