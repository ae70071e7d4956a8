import { type Change, type MigrationContext, pathOf, syntax } from 'depmigrate';
import { type Node, SyntaxKind } from 'ts-morph';

const CONFIG = /config|webpack|rollup|vite|chunk|federation/i;
const CORE = '@remix-run/router';

/** The exports of the core package that react-router has too, under the same name or another. */
const SAME = [
  ...['ActionFunction', 'ActionFunctionArgs', 'LoaderFunction', 'LoaderFunctionArgs', 'ShouldRevalidateFunction'],
  ...['ShouldRevalidateFunctionArgs', 'Blocker', 'BlockerFunction', 'ErrorResponse', 'Fetcher', 'FormEncType'],
  ...['FormMethod', 'HTMLFormMethod', 'InitialEntry', 'Location', 'Navigation', 'ParamParseKey', 'Params', 'Path'],
  ...['PathMatch', 'PathParam', 'PathPattern', 'RouterState', 'StaticHandlerContext', 'To', 'UIMatch', 'createPath'],
  ...['generatePath', 'isRouteErrorResponse', 'matchPath', 'matchRoutes', 'parsePath', 'redirect', 'resolvePath'],
];
const MOVED: Record<string, string> = {
  ...Object.fromEntries(SAME.map((name) => [name, name])),
  Router: 'DataRouter',
  Action: 'NavigationType',
};

export function migrateModules(context: MigrationContext): void {
  const { usages, edit, apply, report, manifests, workspaces } = context;
  const declares = (name: string): boolean =>
    workspaces.every((folder) => manifests.rangeOf(name, `${folder}/package.json`));
  const imports = usages.imports('react-router-dom');
  const staysOnDom = declares('react-router-dom') && !declares('react-router') && imports.length > 0;
  const to = staysOnDom ? 'react-router-dom' : 'react-router';
  // Only where react-router-dom stays are such imports still there.
  for (const specifier of imports.filter((other) => /\/server(\.m?js)?$/.test(other.getLiteralText())))
    edit.replace(specifier, edit.quote(specifier, to));
  const moves = Object.entries(MOVED).map(([name, as]): Change => ({ kind: 'moveExport', name, to, as }));
  apply(moves, { module: CORE, escapes: 'never' });
  for (const { name, path } of usages.trace('*', { module: CORE })) {
    const message = `React Router no longer uses or installs ${CORE}, and does not export ${path}. Use the nearest export of ${to}.`;
    if (name && !Object.hasOwn(MOVED, path)) report(name, message);
  }
  if (!staysOnDom) reportNamesInConfigs(context, imports);
  reportOldResolution(context);
}

/** A bundler that is told to split off or share a package that is not installed fails. */
function reportNamesInConfigs({ filesWith, report }: MigrationContext, specifiers: Node[]): void {
  const configs = filesWith('react-router-dom').filter((file) => CONFIG.test(pathOf(file)));
  for (const literal of configs.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.StringLiteral))) {
    const siblings = literal.getParentIfKind(SyntaxKind.ArrayLiteralExpression)?.getElements() ?? [];
    const hasBoth = siblings.map(syntax.stringOf).includes('react-router');
    if (literal.getLiteralText() === 'react-router-dom' && !specifiers.includes(literal))
      report(literal, `If this names the package for a build tool, ${hasBoth ? 'remove it' : 'write react-router'}.`);
  }
}

/** The types of `react-router/dom` are found through `exports` alone. */
function reportOldResolution({ usages, manifests, report }: MigrationContext): void {
  const setting = ['compilerOptions', 'moduleResolution'];
  const advice =
    'With this setting TypeScript cannot find react-router/dom. Use "bundler", or import RouterProvider from react-router.';
  for (const specifier of usages.imports('react-router/dom').filter(syntax.isTypeScript)) {
    const [config] = manifests.above(specifier, 'tsconfig.json');
    if (config && /^node(10)?$/i.test(String(config.get(setting)))) report(config.placeOf(setting), advice);
  }
}
