import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { parsersWithoutDefault } from '../body-default.js';
import { Handlers } from '../handlers.js';
import { isFunction } from '../../common/nodes.js';
import { accessOn } from '../nodes.js';

const ADVICE =
  'req.body is now undefined, not {}, when no body was parsed, and this function would throw. Start it with req.body ??= {}, or have --optional do that for all routes.';

export default defineMigration((context) => {
  if (parsersWithoutDefault(context).length === 0) return;
  const throws = (node: Node): boolean => needsObject(node) && !isGuarded(node);
  const reported = new Set<Node | undefined>();
  const reads = new Handlers(context).trace('request', ['body']).map(({ node }) => node);
  for (const read of reads.filter((node) => !Node.isIdentifier(node) && !isGuarded(node))) {
    const fn = read.getFirstAncestor(isFunction);
    const isDefaulted = Node.isBindingElement(read)
      ? read.hasInitializer()
      : /^(\|\||\?\?)$/.test(read.getNextSibling()?.getText() ?? '');
    if (reported.has(fn) || isDefaulted) continue;
    if (!throws(read) && !context.usages.trace('', { from: read }).some(({ node }) => throws(node))) continue;
    reported.add(fn);
    context.report(read, ADVICE);
  }
});

function needsObject(node: Node): boolean {
  if (Node.isBindingElement(node)) return !Node.isIdentifier(node.getNameNode()) && !node.hasInitializer();
  const [access, parent] = [accessOn(node), syntax.outer(node).getParent()];
  if (access) return !access.getChildren().some((child) => child.getText() === '?.');
  if (Node.isVariableDeclaration(parent)) return !Node.isIdentifier(parent.getNameNode());
  if (Node.isBinaryExpression(parent))
    return parent.getOperatorToken().getText() === 'in' && parent.getRight() === node;
  return (
    Node.isCallExpression(parent) &&
    /^Object\.(keys|entries|values|hasOwn|assign)$/.test(parent.getExpression().getText()) &&
    parent.getArguments()[0] === node
  );
}

/** Whether the value has a default, or its function has tested it before. */
function isGuarded(node: Node): boolean {
  const declaration = syntax.declarations(node)[0]?.getParent();
  if (Node.isBindingElement(declaration) && declaration.hasInitializer()) return true;
  if (Node.isVariableDeclaration(declaration) && /(\|\||\?\?)\s*\{\s*\}/.test(declaration.getText())) return true;
  const name = node.getText().replace(/[.$?[\]()]/g, '\\$&');
  const tested = new RegExp(
    `!${name}\\s*(\\)|\\|\\|)|${name}\\s*(&&|\\?\\s|\\?\\?=|\\|\\|=|=[^=])|if \\(${name}(\\)|\\?\\.)|${name}\\?\\.\\w+\\s*(&&|\\)\\s*\\{)`,
  );
  const fn = node.getFirstAncestor(isFunction);
  return Node.isPropertyAccessExpression(node) || Node.isIdentifier(node)
    ? tested.test(
        node
          .getSourceFile()
          .getFullText()
          .slice(Math.max(fn?.getStart() ?? 0, declaration?.getEnd() ?? 0), node.getStart()),
      )
    : false;
}
