import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { spellings } from '../react-names.js';

const MATCHERS = `toHaveBeenCalledWith toHaveBeenLastCalledWith toHaveBeenNthCalledWith toHaveBeenCalledExactlyOnceWith
  toBeCalledWith lastCalledWith nthCalledWith`.split(/\s+/);
const CONTEXT = /^(\{\s*\}|expect\.(anything\(\)|any\(Object\)|objectContaining\(\{\s*\}\)))$/;

/** A function component was called with `{}`, the legacy context, after its props. Tests of mocked ones expect that. */
export default defineMigration((context) => {
  for (const matcher of MATCHERS.flatMap((name) => spellings(context, name))) {
    const given = syntax.callOf(matcher.getParent())?.getArguments() ?? [];
    const [props, second, ...more] = given.slice(/nth/i.test(matcher.getText()) ? 1 : 0);
    if (!second || more.length > 0 || !CONTEXT.test(second.getText()) || Node.isLiteralExpression(props)) continue;
    const mock = subjectOf(matcher.getParent());
    if (!mock) continue;
    if (isComponent(context, mock)) context.edit.replace(second, 'undefined');
    else if (/(^|\.|mock(ed)?)[A-Z]\w*$/.test(mock.getText()) && /<\/|\/>/.test(mock.getSourceFile().getFullText()))
      context.report(second, 'If this mocks a function component: React now passes undefined after its props.');
  }
});

/** What `expect` is given, without a `jest.mocked` around it. */
function subjectOf(node: Node): Node | undefined {
  if (Node.isPropertyAccessExpression(node)) return subjectOf(node.getExpression());
  const [subject] =
    Node.isCallExpression(node) && node.getExpression().getText() === 'expect' ? node.getArguments() : [];
  const mock = subject && syntax.inner(subject);
  return Node.isCallExpression(mock) && /\bmocked$/.test(mock.getExpression().getText())
    ? mock.getArguments()[0]
    : mock;
}

/** Whether the project renders the value as an element. A class still gets its context. */
function isComponent({ usages }: MigrationContext, mock: Node): boolean {
  const value = usages.definition(mock);
  const traced = usages.trace('', { from: value }).flatMap(({ node, certain }) => (certain ? [node] : []));
  const uses = [...syntax.declarations(mock).flatMap(syntax.references), ...traced];
  return !Node.isClassLikeDeclarationBase(value) && uses.some((use) => Node.isJsxTagNamed(use.getParent()));
}
