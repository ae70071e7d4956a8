import { defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { isReactFile, reactUsages } from '../react-names.js';
import { isTypeScript } from '../../common/nodes.js';

const ADVICE = 'String refs are gone. Use createRef or useRef, or a callback that stores the node.';

export default defineMigration((context) => {
  const { edit, report, filesWith, usages } = context;
  const files = filesWith('ref=', 'ref =').filter((file) => isReactFile(file));
  for (const name of files.flatMap((file) => syntax.identifiers(file, 'ref'))) {
    const given = name.getParentIfKind(SyntaxKind.JsxAttribute)?.getInitializer();
    const value = Node.isJsxExpression(given) ? given.getExpression() : given;
    if (!given || !value || !isString(usages.definition(value))) continue;
    const key = Node.isStringLiteral(value) ? value.getLiteralText() : '';
    // TypeScript has no `refs` on a component now.
    if (!/^[a-z_$][\w$]*$/i.test(key) || isTypeScript(name) || !isInRender(name)) report(name, ADVICE);
    else edit.replace(given, `{(node) => { if (node) this.refs.${key} = node; else delete this.refs.${key}; }}`);
  }
  for (const usage of reactUsages(context, ['createElement', 'cloneElement'])) {
    const call = usage.node.getParentIfKind(SyntaxKind.CallExpression);
    const props = call?.getExpression() === usage.node ? call.getArguments()[1] : undefined;
    const ref = props?.asKind(SyntaxKind.ObjectLiteralExpression)?.getProperty('ref');
    if (ref && isString(usages.definition(ref))) report(ref, ADVICE);
  }
});

function isString(node: Node): boolean {
  if (Node.isBinaryExpression(node)) return node.getOperatorToken().getText() === '+';
  return Node.isStringLiteral(node) || Node.isTemplateExpression(node) || Node.isNoSubstitutionTemplateLiteral(node);
}

/**
 * A string ref belongs to the component that is rendering. That is `this` in a method of a class component, also inside
 * the callback of `map`, but not in a function that another component calls.
 */
function isInRender(node: Node): boolean {
  const fn = node.getFirstAncestor(
    (above) => Node.isFunctionLikeDeclaration(above) || Node.isFunctionExpression(above),
  );
  const callee = fn?.getParentIfKind(SyntaxKind.CallExpression)?.getExpression();
  if (Node.isArrowFunction(fn) && callee && syntax.keyOf(callee) === 'map') return isInRender(fn);
  const member = Node.isArrowFunction(fn)
    ? fn.getParentIfKind(SyntaxKind.PropertyDeclaration)
    : fn?.asKind(SyntaxKind.MethodDeclaration);
  const owner = member?.getParent();
  if (!member || member.isStatic() || !(Node.isClassDeclaration(owner) || Node.isClassExpression(owner))) return false;
  if (!owner.getExtends() || !owner.getMethod('render')) return false;
  const uses = syntax
    .identifiers(node.getSourceFile(), member.getName())
    .map((name) => name.getParent())
    .filter(Node.isPropertyAccessExpression);
  const isCalled = (use: Node): boolean => use.getParentIfKind(SyntaxKind.CallExpression)?.getExpression() === use;
  return member.getName() === 'render' || (uses.length > 0 && uses.every(isCalled));
}
