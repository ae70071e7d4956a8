import { ts } from 'ts-morph';
import { ExpectedError } from '../errors.js';
import { isConditional, isInFunction } from '../syntax/effects.js';
import { parseCode, syntaxProblemOf } from '../syntax/parse.js';
import { nodeAt } from '../syntax/search.js';

/** A use of an old argument in a new one. */
export interface Slot {
  /** Which old argument. */
  index: number;
  /** Whether any expression can stand here without parentheses. */
  isLoose: boolean;
  /** Whether it is evaluated later or only sometimes, as inside a function or after `&&`. */
  isDeferred: boolean;
}

/** One new argument: its literal parts, with a slot between each two. */
export interface ArgumentTemplate {
  strings: string[];
  slots: Slot[];
}

export function parseArgumentTemplate(template: string, placeholders: string[]): ArgumentTemplate {
  const prefix = 'call(';
  const file = parseCode('template.ts', `${prefix}${template})`);
  const problem = syntaxProblemOf(file);
  if (problem) {
    throw new ExpectedError(
      `"${template}" is not an argument: ${problem.message}`,
      'Correct "to" in that rewriteArguments change.',
    );
  }
  const result: ArgumentTemplate = { strings: [], slots: [] };
  let position = 0;
  for (const { 0: name, index: offset } of template.matchAll(/\$\w+/g)) {
    const node = nodeAt(file, prefix.length + offset);
    if (!placeholders.includes(name) || !ts.isIdentifier(node) || node.text !== name || isMemberName(node)) continue;
    result.strings.push(template.slice(position, offset));
    result.slots.push({
      index: placeholders.indexOf(name),
      isLoose: isLoose(node),
      isDeferred: isInFunction(node) || isConditional(node),
    });
    position = offset + name.length;
  }
  result.strings.push(template.slice(position));
  return result;
}

function isMemberName({ parent, end }: ts.Node): boolean {
  return ts.isPropertyAccessExpression(parent) && parent.end === end;
}

function isLoose(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) return parent.expression !== node;
  return (
    ts.isPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isTemplateSpan(parent) ||
    ts.isComputedPropertyName(parent) ||
    ts.isParenthesizedExpression(parent)
  );
}
