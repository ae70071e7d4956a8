import { defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { parsersWithoutDefault } from '../body-default.js';
import { Handlers } from '../handlers.js';
import { accessOn, isFunction } from '../nodes.js';

const ADVICE =
  'req.body is now undefined, not {}, when no body was parsed, and this would throw. Guard it, or have --optional restore the default for all routes.';

export default defineMigration((context) => {
  if (parsersWithoutDefault(context).length === 0) return;
  const reads = new Handlers(context)
    .trace('request', ['body'])
    .map(({ node }) => node)
    .filter((node) => needsObject(node) && !isGuarded(node));
  const lineOf = (node: Node, offset: number): string =>
    `${node.getSourceFile().getFilePath()}:${node.getStartLineNumber() + offset}`;
  const lines = new Set(reads.map((read) => lineOf(read, 0)));
  const reported = new Set<string>();
  // Reads on consecutive lines are one place.
  for (const read of reads.filter((one) => !lines.has(lineOf(one, -1)))) {
    if (!reported.has(lineOf(read, 0))) context.report(read, ADVICE);
    reported.add(lineOf(read, 0));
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
