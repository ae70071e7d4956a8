import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { callOf } from '../../common/nodes.js';
import { isReactFile } from '../react-names.js';

/** The matchers of a mock's arguments, with the position of the second of those. */
const SECOND_AT = {
  toHaveBeenCalledWith: 1,
  toHaveBeenLastCalledWith: 1,
  toHaveBeenCalledExactlyOnceWith: 1,
  toBeCalledWith: 1,
  lastCalledWith: 1,
  toHaveBeenNthCalledWith: 2,
  nthCalledWith: 2,
};
const CONTEXT = /^(\{\s*\}|expect\.(anything\(\)|any\(Object\)|objectContaining\(\{\s*\}\)))$/;

/** A function component was called with `{}`, the legacy context, after its props. Tests of mocked ones expect that. */
export default defineMigration((context) => {
  for (const file of context.filesWith('CalledWith', 'OnceWith').filter(isReactFile)) {
    for (const [matcher, position] of Object.entries(SECOND_AT)) {
      for (const access of syntax.identifiers(file, matcher).map((name) => name.getParent())) {
        const list = callOf(access)?.getArguments() ?? [];
        const second = list[position];
        const mock = second && list.length === position + 1 && CONTEXT.test(second.getText()) && subjectOf(access);
        if (!mock || Node.isLiteralExpression(list[position - 1])) continue;
        if (isComponent(context, mock)) context.edit.replace(second, 'undefined');
        else if (/(^|\.|mock(ed)?)[A-Z]\w*$/.test(mock.getText()) && /<\/|\/>/.test(file.getFullText()))
          context.report(second, 'If this mocks a function component: React now passes undefined after its props.');
      }
    }
  }
});

/** What `expect` is given, without a `jest.mocked` around it. */
function subjectOf(node: Node): Node | undefined {
  if (Node.isPropertyAccessExpression(node)) return subjectOf(node.getExpression());
  if (!Node.isCallExpression(node) || node.getExpression().getText() !== 'expect') return undefined;
  const [subject] = node.getArguments();
  return subject && unmocked(subject);
}

function unmocked(expression: Node): Node {
  const node = syntax.inner(expression);
  const isMocked = Node.isCallExpression(node) && /(^|\.)mocked$/.test(node.getExpression().getText());
  return isMocked && node.getArguments()[0] ? syntax.inner(node.getArguments()[0]!) : node;
}

/** Whether the project renders the value as an element. A class still gets its context. */
function isComponent({ usages }: MigrationContext, mock: Node): boolean {
  const value = usages.definition(unmocked(usages.definition(mock)));
  if (Node.isClassDeclaration(value) || Node.isClassExpression(value)) return false;
  const uses = [
    ...syntax.declarations(mock).flatMap(syntax.references),
    ...usages.trace('', { from: value }).flatMap(({ node, certain }) => (certain ? [node] : [])),
  ];
  return uses.some((use) => {
    const parent = use.getParent();
    return parent?.isKind(SyntaxKind.JsxOpeningElement) || parent?.isKind(SyntaxKind.JsxSelfClosingElement);
  });
}
