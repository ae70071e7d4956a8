import {
  type Identifier,
  type Node,
  type NoSubstitutionTemplateLiteral,
  type SourceFile,
  type StringLiteral,
  ts,
} from 'ts-morph';
import { comparedWith } from './comparisons.js';
import { canReorder, hasEffects, isStable } from './effects.js';
import { inner, isFunctionNode, isWritten, keyOf, outer, returnedBy } from './nodes.js';
import { lookUp, referencesTo, resolveReference } from './references.js';
import { identifiersNamed } from './search.js';
import { wrapNear } from './wrap-node.js';

const wrapAll = (near: Node, nodes: readonly ts.Node[]): Identifier[] =>
  nodes.map((node) => wrapNear(near, node) as Identifier);

/** Questions about one file's code, answered from its scopes without a type checker. */
export const syntax = {
  /** The expression inside parentheses, casts and `!`. */
  inner: (node: Node): Node => wrapNear(node, inner(node.compilerNode)),
  /** The expression with the parentheses, casts and `!` around it. */
  outer: (node: Node): Node => wrapNear(node, outer(node.compilerNode)),
  /** The key that a property, member access, binding element or attribute spells. Undefined if it is computed. */
  keyOf({ compilerNode: node }: Node): string | undefined {
    if (!ts.isElementAccessExpression(node))
      return keyOf((node as ts.BindingElement).propertyName ?? (node as ts.NamedDeclaration).name);
    return ts.isIdentifier(node.argumentExpression) ? undefined : keyOf(node.argumentExpression);
  },
  /** The expressions that a function returns. */
  returnedBy: (fn: Node): Node[] => (isFunctionNode(fn.compilerNode) ? wrapAll(fn, returnedBy(fn.compilerNode)) : []),
  /** The references in its file to a declaration, or to the name that declares it. */
  references(declaration: Node): Identifier[] {
    const name = (declaration.compilerNode as ts.NamedDeclaration).name ?? declaration.compilerNode;
    return ts.isIdentifier(name) ? wrapAll(declaration, referencesTo(name)) : [];
  },
  /** The declaring names that a reference is bound to. None for a global. */
  declarations: (reference: Node): Identifier[] =>
    ts.isIdentifier(reference.compilerNode)
      ? wrapAll(reference, resolveReference(reference.compilerNode)?.names ?? [])
      : [],
  /** Whether the file declares a name that is in scope at a node. */
  isDeclared: (near: Node, name: string): boolean => lookUp(near.compilerNode, name) !== undefined,
  /** Every identifier with this spelling, found from the text. */
  identifiers: (file: SourceFile, name: string): Identifier[] =>
    wrapAll(file, identifiersNamed(file.compilerNode, name)),
  /** The string literals that an expression is compared with: by `===` and its kin, `case`, `[…].includes` or `expect`. */
  comparedWith: (node: Node): (StringLiteral | NoSubstitutionTemplateLiteral)[] =>
    wrapAll(node, comparedWith(node.compilerNode)) as Node[] as StringLiteral[],
  /** Whether an expression is written to: by assignment, destructuring, `++` or a loop. */
  isWritten: (node: Node): boolean => isWritten(node.compilerNode),
  /** Whether evaluating an expression can change anything. */
  hasEffects: (node: Node): boolean => hasEffects(node.compilerNode),
  /** Whether an expression gives the same value whenever it is evaluated. */
  isStable: (node: Node): boolean => isStable(node.compilerNode),
  /** Whether two expressions can be evaluated in the other order with the same outcome. */
  canReorder: (first: Node, second: Node): boolean => canReorder(first.compilerNode, second.compilerNode),
};
