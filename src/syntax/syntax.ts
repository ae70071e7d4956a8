import {
  type ArrowFunction,
  type CallExpression,
  type FunctionDeclaration,
  type FunctionExpression,
  type Identifier,
  type MethodDeclaration,
  type PropertyAccessExpression,
  type QualifiedName,
  type Node,
  type NoSubstitutionTemplateLiteral,
  type SourceFile,
  type StringLiteral,
  ts,
} from 'ts-morph';
import { comparedWith } from './comparisons.js';
import { canReorder, hasEffects, isStable } from './effects.js';
import { inner, invocationOf, isFunctionNode, isVariableName, isWritten, keyOf, outer, returnedBy } from './nodes.js';
import { isReference, lookUp, referencesTo, resolveReference } from './references.js';
import { isTypeScript, scriptOf } from './script.js';
import { identifiersNamed } from './search.js';
import { wrapNear } from './wrap-node.js';

export type FunctionNode = ArrowFunction | FunctionExpression | FunctionDeclaration | MethodDeclaration;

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
  /** The expression that a property or prop is given. A method is its own value. */
  valueOf(property: Node): Node | undefined {
    const node = property.compilerNode;
    if (ts.isShorthandPropertyAssignment(node)) return wrapNear(property, node.name);
    if (!ts.isPropertyAssignment(node) && !ts.isJsxAttribute(node))
      return ts.isMethodDeclaration(node) ? property : undefined;
    const value =
      node.initializer && ts.isJsxExpression(node.initializer) ? node.initializer.expression : node.initializer;
    return value && wrapNear(property, value);
  },
  /** The text of a string literal. */
  stringOf: (node: Node | undefined): string | undefined =>
    node && ts.isStringLiteralLike(node.compilerNode) ? node.compilerNode.text : undefined,
  /** The call whose callee an expression is. */
  callOf(node: Node): CallExpression | undefined {
    const call = invocationOf(node.compilerNode);
    return call && ts.isCallExpression(call) ? (wrapNear(node, call) as CallExpression) : undefined;
  },
  /** The `a.b` of which an expression or a type name is the `a`. */
  memberOf(node: Node): PropertyAccessExpression | QualifiedName | undefined {
    const owner = outer(node.compilerNode);
    const { parent } = owner;
    const isMember = ts.isPropertyAccessExpression(parent)
      ? parent.expression === owner
      : ts.isQualifiedName(parent) && parent.left === owner;
    return isMember ? (wrapNear(node, parent) as PropertyAccessExpression) : undefined;
  },
  /** Whether a node is a function, an arrow function or a method. */
  isFunction: (node: Node | undefined): node is FunctionNode =>
    node !== undefined &&
    [ts.isArrowFunction, ts.isFunctionExpression, ts.isFunctionDeclaration, ts.isMethodDeclaration].some((test) =>
      test(node.compilerNode),
    ),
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
  /** `wanted`, with a number if need be, so that a new variable in `scope` hides nothing that is used there. */
  freeName(scope: Node, wanted: string): string {
    const [file, { pos, end }] = [scope.compilerNode.getSourceFile(), scope.compilerNode];
    const isUsed = (name: ts.Identifier): boolean =>
      pos <= name.pos &&
      name.end <= end &&
      (isReference(name) || lookUp(name, name.text)?.names.includes(name) === true);
    for (let count = 1; ; count++) {
      const name = count === 1 ? wanted : wanted + count;
      if (isVariableName(name) && !identifiersNamed(file, name).some(isUsed)) return name;
    }
  },
  /** Whether a node is in TypeScript, so that new code may have types. */
  isTypeScript: (node: Node): boolean => isTypeScript(scriptOf(node.compilerNode)),
  /** Whether a node is in a test, going by the path of its file. */
  isInTest: (node: Node): boolean =>
    /(^|\/)(__tests__|tests?|specs?)\/|\.(test|spec)\.\w+$/.test(scriptOf(node.compilerNode).path),
  /** The width of the indentation of the line that holds an offset of a node's file: by default, the node's start. */
  indentationAt(node: Node, offset = node.getStart()): number {
    const { text } = node.compilerNode.getSourceFile();
    return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))![0].length;
  },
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
