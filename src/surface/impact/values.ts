import { ts } from 'ts-morph';
import { inner, isFunctionNode } from '../../syntax/nodes.js';
import type { Codebase } from '../../usages/codebase.js';
import { definitionOf } from '../../usages/definitions.js';
import { type Item } from '../api/item.js';
import { isBuiltIn } from '../api/shape.js';

const { TypeFlags, SyntaxKind } = ts;

/** What can be told of an argument or a property's value without a type checker. */
export interface Known {
  kind: 'string' | 'number' | 'boolean' | 'null' | 'function' | 'array' | 'object';
  literal?: string | number;
  node: ts.Node;
}

export function knownOf(codebase: Codebase, expression: ts.Node): Known | undefined {
  const isCast = ts.isAssertionExpression(expression) && !ts.isConstTypeReference(expression.type);
  const node = ts.isJsxAttributes(expression) ? expression : inner(definitionOf(codebase, expression));
  if (isCast) return undefined;
  if (ts.isStringLiteralLike(node)) return { kind: 'string', literal: node.text, node };
  if (ts.isTemplateExpression(node)) return { kind: 'string', node };
  if (ts.isNumericLiteral(node)) return { kind: 'number', literal: Number(node.text), node };
  if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword) return { kind: 'boolean', node };
  if (node.kind === SyntaxKind.NullKeyword) return { kind: 'null', node };
  if (isFunctionNode(node)) return { kind: 'function', node };
  if (ts.isArrayLiteralExpression(node)) return { kind: 'array', node };
  return ts.isObjectLiteralExpression(node) || ts.isJsxAttributes(node) ? { kind: 'object', node } : undefined;
}

/** Whether a parameter or an option may take a value. Only a clear mismatch is false. */
export function accepts(item: Item | undefined, value: Omit<Known, 'node'> | undefined): boolean {
  if (!item || !value || item.shape.isUnknown || item.shape.isGeneric) return true;
  return item.shape.parts.some((part) => partAccepts(item.checker, part, value));
}

function partAccepts(checker: ts.TypeChecker, type: ts.Type, { kind, literal }: Omit<Known, 'node'>): boolean {
  const { flags } = type;
  if (type.isStringLiteral() || type.isNumberLiteral())
    return typeof type.value === kind && (literal === undefined || literal === type.value);
  if (flags & TypeFlags.StringLike) return kind === 'string';
  if (flags & TypeFlags.NumberLike) return kind === 'number';
  if (flags & TypeFlags.BooleanLike) return kind === 'boolean';
  if (flags & TypeFlags.Null) return kind === 'null';
  if (flags & TypeFlags.NonPrimitive) return /function|array|object/.test(kind);
  if (type.isIntersection()) return type.types.some((part) => partAccepts(checker, part, { kind, literal }));
  if (!(flags & TypeFlags.Object) || kind === 'null') return false;
  if (type.getCallSignatures().length > 0) return kind === 'function';
  if (checker.isArrayLikeType(type)) return kind === 'array';
  if (type.getProperties().length === 0) return !type.getStringIndexType() || /array|object|function/.test(kind);
  if (!isBuiltIn(type.symbol) || type.symbol.name.startsWith('__')) return kind === 'object';
  return (
    /^(Object|Iterable|ArrayLike)$/.test(type.symbol.name) ||
    type.symbol.name.toLowerCase() === kind ||
    kind === 'object'
  );
}
