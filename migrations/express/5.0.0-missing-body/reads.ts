import { type FunctionNode, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import type { Handlers } from '../handlers.js';
import { accessOn } from '../nodes.js';

/** The reads of `req.body` that count on an object, in all handlers or in the given ones. */
export function unguardedReads(handlers: Handlers, only?: FunctionNode[]): Node[] {
  const { usages } = handlers.context;
  const relies = (node: Node): boolean => needsObject(node) && !isGuarded(node);
  return handlers
    .trace('request', ['body'], only)
    .map(({ node }) => node)
    .filter((read) => !Node.isIdentifier(read) && !isGuarded(read) && !isDefaulted(read))
    .filter((read) => relies(read) || usages.trace('', { from: read }).some(({ node }) => relies(node)));
}

/** Whether a handler has a branch for a missing body alone, which a default would put out of reach. */
export function testsForMissingBody(handlers: Handlers): boolean {
  return handlers.trace('request', ['body']).some(({ node }) => {
    const test = syntax.outer(node).getParentOrThrow();
    if (Node.isPrefixUnaryExpression(test)) return Node.isIfStatement(test.getParent());
    if (Node.isTypeOfExpression(test)) return test.getParentOrThrow().getText().includes('undefined');
    return Node.isBinaryExpression(test) && /[=!]==?\s*(undefined|null)$/.test(test.getText());
  });
}

function isDefaulted(read: Node): boolean {
  if (Node.isBindingElement(read)) return read.hasInitializer();
  return /^(\|\||\?\?)$/.test(read.getNextSibling()?.getText() ?? '');
}

/** Whether a value is taken apart, or handed to a function that may do so. */
function needsObject(node: Node): boolean {
  if (Node.isBindingElement(node)) return !Node.isIdentifier(node.getNameNode()) && !node.hasInitializer();
  const [access, parent] = [accessOn(node), syntax.outer(node).getParent()];
  if (access) return !access.getChildren().some((child) => child.getText() === '?.');
  if (Node.isVariableDeclaration(parent)) return !Node.isIdentifier(parent.getNameNode());
  if (Node.isBinaryExpression(parent)) return node.getPreviousSibling()?.getText() === 'in';
  const isCall = Node.isCallExpression(parent) || Node.isNewExpression(parent);
  return isCall && !/^(console|debug|log(ger)?|Array)\b/.test(parent.getText());
}

/** Whether the value has a default, or its function has tested it before. */
function isGuarded(node: Node): boolean {
  const declaration = syntax.declarations(node)[0]?.getParent();
  if (Node.isBindingElement(declaration) && declaration.hasInitializer()) return true;
  if (Node.isVariableDeclaration(declaration) && /(\|\||\?\?)\s*\{\s*\}/.test(declaration.getText())) return true;
  if (!Node.isPropertyAccessExpression(node) && !Node.isIdentifier(node)) return false;
  const name = node.getText().replace(/[.$?[\]()]/g, '\\$&');
  const tested = new RegExp(
    `!${name}\\s*(\\)|\\|\\|)|${name}\\s*(&&|\\?\\s|\\?\\?=|\\|\\|=|=[^=])|if \\(${name}(\\)|\\?\\.)|${name}\\?\\.\\w+\\s*(&&|\\)\\s*\\{)`,
  );
  const start = Math.max(node.getFirstAncestor(syntax.isFunction)?.getStart() ?? 0, declaration?.getEnd() ?? 0);
  return tested.test(node.getSourceFile().getFullText().slice(start, node.getStart()));
}
