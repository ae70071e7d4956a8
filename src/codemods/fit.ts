import { ts } from 'ts-morph';
import { hasModifier } from '../syntax/nodes.js';
import { descendants } from '../syntax/search.js';
import type { Collection } from './collection.js';
import { claimsOf, namesOf } from './identity.js';
import { badCode } from './snippet.js';

export function isDirective(node: ts.Node): boolean {
  return ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
}

function isRest(node: ts.Node): boolean {
  return ts.isParameter(node) && node.dotDotDotToken !== undefined;
}

export function isAwait(node: ts.Node): node is ts.Node {
  const isUsing =
    ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.BlockScoped) === ts.NodeFlags.AwaitUsing;
  return ts.isAwaitExpression(node) || node.kind === ts.SyntaxKind.AwaitKeyword || isUsing;
}

/** The indices that new elements can get: directives and `this` stay first, and a rest parameter last. */
export function insertionBounds({ elements }: Collection, added: ts.Node[]): [number, number] {
  const leads = (node: ts.Node): boolean => isDirective(node) || (ts.isParameter(node) && namesOf(node)[0] === 'this');
  const first = elements.findIndex((node) => !leads(node));
  const { length } = elements;
  if (added.some(isRest)) return [length, length];
  if (added[0] && leads(added[0])) return [0, 0];
  return [first < 0 ? length : first, elements.some(isRest) ? length - 1 : length];
}

/** Refuses what the TypeScript parser lets through, though no engine or compiler would. */
export function checkFit(collection: Collection, result: ts.Node[], added: ts.Node[], code: string): void {
  const reason = misfit(collection, result, added);
  if (reason) throw badCode(code, `does not parse in its place: ${reason}.`);
}

function misfit({ kind, owner }: Collection, result: ts.Node[], added: ts.Node[]): string | undefined {
  if (kind === 'decorators') return ts.isConstructorDeclaration(owner) ? 'a constructor takes no decorator' : undefined;
  const isBody = kind === 'statements';
  const fn = owner.parent as ts.FunctionLikeDeclaration;
  const kept = result.filter((node) => !added.includes(node));
  const claims = new Set([...kept, ...(isBody ? fn.parameters : [])].flatMap(claimsOf));
  const twice = added.find((node) => claimsOf(node).some((claim) => claims.has(claim)));
  if (twice) return `${namesOf(twice).join(', ')} would be declared twice`;
  if (result.slice(0, -1).some(isRest)) return 'a rest parameter must be last';
  if (!isBody) return undefined;
  const holds = (test: (node: ts.Node) => node is ts.Node): boolean =>
    added.some((node) => !ts.isFunctionLike(node) && descendants(node, test, ts.isFunctionLike).length > 0);
  if (holds(isAwait) && !hasModifier(fn, ts.SyntaxKind.AsyncKeyword)) return 'the function is not async';
  if (holds(ts.isYieldExpression) && !fn.asteriskToken) return 'the function is no generator';
  const isOfModule = (node: ts.Node): boolean =>
    ts.isImportDeclaration(node) ||
    ts.isExportDeclaration(node) ||
    ts.isExportAssignment(node) ||
    hasModifier(node, ts.SyntaxKind.ExportKeyword);
  return added.some(isOfModule) ? 'a function cannot import or export' : undefined;
}
