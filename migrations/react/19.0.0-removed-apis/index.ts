import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { dependenciesAbove, pathOf } from '../../common/declared.js';
import { isReactFile } from '../react-names.js';
import { isTypeScript } from '../../common/nodes.js';

const LEGACY_CONTEXT: Record<string, string> = {
  contextTypes: 'Legacy context is gone. Read a context made by createContext, with contextType or useContext.',
  childContextTypes: 'Legacy context is gone. Make a context with createContext, and render its provider.',
  getChildContext: 'Legacy context is gone. Make a context with createContext, and render its provider.',
};
const UMD = /\breact(?:-dom)?(?:@(\d*)[^/"'\s]*)?\/umd\//g;

export default defineMigration((context) => {
  const { apply, report, filesWith, files, tree } = context;
  rewriteFactories(context);
  moveShallowRenderer(context);
  const internals = '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED';
  apply([{ kind: 'report', of: internals, message: 'These internals are gone, and nothing public replaces them.' }], {
    interop: true,
    escapes: 'never',
  });
  for (const [key, message] of Object.entries(LEGACY_CONTEXT)) {
    const names = filesWith(key)
      .filter(isReactFile)
      .flatMap((file) => syntax.identifiers(file, key));
    for (const name of names.filter(isDefinedOnComponent)) report(name, message);
  }
  for (const path of files('**/*.{html,htm,ejs,js,cjs,mjs,jsx,ts,tsx}')) {
    const text = tree.read(path, 'utf8') ?? '';
    for (const { 1: major, index } of text.includes('/umd/') ? text.matchAll(UMD) : []) {
      const lines = text.slice(0, index).split('\n');
      if (Number(major || 19) < 19 || /^\s*(\/\/|\*|<!--)/.test(lines.at(-1)!)) continue;
      report(
        { path, line: lines.length, column: lines.at(-1)!.length + 1 },
        'React has no UMD builds any more. Load it as an ES module, or bundle it.',
      );
    }
  }
});

function isDefinedOnComponent(name: Node): boolean {
  const parent = name.getParentOrThrow();
  if (Node.isPropertyAccessExpression(parent)) return parent.getNameNode() === name && syntax.isWritten(parent);
  const owner = parent.getParent();
  if (Node.isClassDeclaration(owner) || Node.isClassExpression(owner)) return owner.getExtends() !== undefined;
  return Node.isObjectLiteralExpression(owner) && owner.getProperty('render') !== undefined;
}

function rewriteFactories({ usages, edit, report }: MigrationContext): void {
  const advice = 'createFactory is gone. Write JSX, or call createElement.';
  for (const call of usages.calls('createFactory', { interop: true, advice })) {
    const callee = call.getExpression();
    const variable = call.getParentIfKind(SyntaxKind.VariableDeclaration);
    // A factory also had a `type`, which a bound function lacks.
    const isReadFrom = [call, ...(variable ? syntax.references(variable) : [])].some((use) =>
      Node.isPropertyAccessExpression(use.getParent()),
    );
    const [type, ...rest] = call.getArguments();
    if (!type || rest.length > 0 || isReadFrom || isTypeScript(call)) {
      report(call, advice);
      continue;
    }
    const create = Node.isPropertyAccessExpression(callee)
      ? [callee.getExpression(), '.createElement']
      : edit.addImport(call, 'react', 'createElement');
    edit.replace(callee, [create, '.bind']);
    edit.insertBefore(type, 'null, ');
  }
}

function moveShallowRenderer(context: MigrationContext): void {
  const name = 'react-shallow-renderer';
  for (const literal of context.usages.imports('react-test-renderer/shallow')) {
    if (dependenciesAbove(context, pathOf(context, literal)).some((declared) => name in declared))
      context.edit.replace(literal, context.edit.quote(literal, name));
    else
      context.report(
        literal,
        `The shallow renderer has left react-test-renderer. Install ${name} and run again, or render with @testing-library/react.`,
      );
  }
}
