import type { ts as TS } from 'ts-morph';
import { loadCompiler } from '../installation.js';

export const VALUE_KINDS = [
  'string',
  'number',
  'bigint',
  'boolean',
  'null',
  'undefined',
  'function',
  'array',
  'object',
  'regexp',
] as const;

/** What an expression can be known to give. */
export type ValueKind = (typeof VALUE_KINDS)[number];

/** The kind of a literal. A prop with no value is `true`. */
export function literalKind(node: TS.Node): ValueKind | undefined {
  const ts = loadCompiler();
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return 'string';
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return 'function';
  if (ts.isJsxAttribute(node) && !node.initializer) return 'boolean';
  if (ts.isIdentifier(node)) return node.text === 'undefined' ? 'undefined' : undefined;
  const { SyntaxKind: Syntax } = ts;
  const kinds: Partial<Record<TS.SyntaxKind, ValueKind>> = {
    [Syntax.NumericLiteral]: 'number',
    [Syntax.BigIntLiteral]: 'bigint',
    [Syntax.TrueKeyword]: 'boolean',
    [Syntax.FalseKeyword]: 'boolean',
    [Syntax.NullKeyword]: 'null',
    [Syntax.ArrayLiteralExpression]: 'array',
    [Syntax.ObjectLiteralExpression]: 'object',
    [Syntax.RegularExpressionLiteral]: 'regexp',
  };
  return kinds[node.kind];
}
