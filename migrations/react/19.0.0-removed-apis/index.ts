import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { spellings } from '../react-names.js';

const INTERNALS = '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED';
const SHALLOW = 'react-shallow-renderer';
const UMD = /\breact(?:-dom)?(?:@(\d*)[^/"'\s]*)?\/umd\//g;
// Code that picks a member of React at run time looks for newer exports, not for these.
const SEARCH = { interop: true, escapes: 'never' } as const;

export default defineMigration((context) => {
  const { apply, edit, manifests, report, usages } = context;
  apply(
    [{ kind: 'report', of: INTERNALS, message: 'These internals are gone, and nothing public replaces them.' }],
    SEARCH,
  );
  rewriteFactories(context);
  reportUmdBuilds(context);
  for (const key of ['contextTypes', 'childContextTypes', 'getChildContext']) {
    for (const name of spellings(context, key).filter(isDefinedOnComponent))
      report(
        name,
        'Legacy context is gone. Provide one from createContext, and read it with contextType or useContext.',
      );
  }
  for (const specifier of usages.imports('react-test-renderer/shallow')) {
    if (manifests.rangeOf(SHALLOW, specifier)) edit.replace(specifier, edit.quote(specifier, SHALLOW));
    else report(specifier, `The shallow renderer has left react-test-renderer. Install ${SHALLOW} and run again.`);
  }
});

function isDefinedOnComponent(name: Node): boolean {
  const parent = name.getParentOrThrow();
  if (Node.isPropertyAccessExpression(parent)) return parent.getNameNode() === name && syntax.isWritten(parent);
  const owner = parent.getParent();
  if (Node.isClassLikeDeclarationBase(owner)) return owner.getExtends() !== undefined;
  return Node.isObjectLiteralExpression(owner) && owner.getProperty('render') !== undefined;
}

function rewriteFactories({ usages, rewrite, report }: MigrationContext): void {
  const advice = 'createFactory is gone. Write JSX, or call createElement.';
  for (const callee of usages('createFactory', { ...SEARCH, advice })) {
    const call = syntax.callOf(callee);
    const variable = call?.getParentIfKind(SyntaxKind.VariableDeclaration);
    // A factory also had a `type`, which a bound function lacks.
    const isPlain = call && ![call, ...(variable ? syntax.references(variable) : [])].some(syntax.memberOf);
    const rule = Node.isPropertyAccessExpression(callee)
      ? { from: '$react.createFactory($type)', to: '$react.createElement.bind(null, $type)' }
      : { from: '$create($type)', to: 'createElement.bind(null, $type)' };
    if (!isPlain || syntax.isTypeScript(callee) || rewrite(call, rule) === undefined) report(callee, advice);
  }
}

function reportUmdBuilds({ files, tree, report }: MigrationContext): void {
  for (const path of files('**/*.{html,htm,ejs,js,cjs,mjs,jsx,ts,tsx}')) {
    const text = tree.read(path, 'utf8') ?? '';
    for (const { 1: major, index } of text.includes('/umd/') ? text.matchAll(UMD) : []) {
      const lines = text.slice(0, index).split('\n');
      const place = { path, line: lines.length, column: lines.at(-1)!.length + 1 };
      if (Number(major || 19) >= 19 && !/^\s*(\/\/|\*|<!--)/.test(lines.at(-1)!))
        report(place, 'React has no UMD builds any more. Load it as an ES module, or bundle it.');
    }
  }
}
