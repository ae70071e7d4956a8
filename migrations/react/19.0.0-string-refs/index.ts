import { defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { reactCalls, refProps } from '../react-names.js';

const ADVICE = 'String refs are gone. Use createRef or useRef, or a callback that stores the node.';

export default defineMigration((context) => {
  const { edit, report, usages, values } = context;
  const properties = reactCalls(context, 'createElement', 'cloneElement').flatMap(
    (call) => call.getArguments()[1]?.asKind(SyntaxKind.ObjectLiteralExpression)?.getProperty('ref') ?? [],
  );
  for (const ref of [...refProps(context), ...properties]) {
    const value = syntax.valueOf(ref);
    // A ref that comes in as a parameter is judged where it is written.
    if (!value || !Node.isExpression(usages.definition(value)) || !values.is(value, 'string')) continue;
    const key = syntax.stringOf(value) ?? '';
    // TypeScript has no `refs` on a component now.
    if (Node.isJsxAttribute(ref) && /^[a-z_$][\w$]*$/i.test(key) && !syntax.isTypeScript(ref) && isInRender(ref))
      edit.replace(ref, `ref={(node) => { if (node) this.refs.${key} = node; else delete this.refs.${key}; }}`);
    else report(ref, ADVICE);
  }
});

/**
 * A string ref belongs to the component that is rendering. That is `this` in a method of a class component, also inside
 * the callback of `map`, but not in a function that another component calls.
 */
function isInRender(node: Node): boolean {
  const fn = node.getFirstAncestor(syntax.isFunction);
  const callee = fn?.getParentIfKind(SyntaxKind.CallExpression)?.getExpression();
  if (Node.isArrowFunction(fn) && callee && syntax.keyOf(callee) === 'map') return isInRender(fn);
  const field = fn?.asKind(SyntaxKind.ArrowFunction)?.getParentIfKind(SyntaxKind.PropertyDeclaration);
  const member = field ?? fn?.asKind(SyntaxKind.MethodDeclaration);
  const owner = member?.getParent();
  if (!member || member.isStatic() || !Node.isClassLikeDeclarationBase(owner)) return false;
  if (!owner.getExtends() || !owner.getMethod('render')) return false;
  const names = syntax.identifiers(node.getSourceFile(), member.getName());
  const uses = names.map((name) => name.getParent()).filter(Node.isPropertyAccessExpression);
  return member.getName() === 'render' || (uses.length > 0 && uses.every(syntax.callOf));
}
