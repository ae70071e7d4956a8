import { type Change, type MigrationContext, editJson } from 'depmigrate';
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
  const { usages, edit, apply, report, tree, workspaces } = context;
  const declares = (name: string): boolean =>
    workspaces.every((workspace) =>
      ['dependencies', 'devDependencies', 'peerDependencies'].some(
        (field) => editJson(tree, `${workspace}/package.json`).get([field, name]) !== undefined,
      ),
    );
  const home =
    declares('react-router-dom') && !declares('react-router') && usages.imports('react-router-dom').length > 0
      ? 'react-router-dom'
      : 'react-router';
  // Only where react-router-dom stays are such imports still there.
  for (const specifier of usages
    .imports('react-router-dom')
    .filter((other) => /\/server(\.m?js)?$/.test(other.getLiteralText())))
    edit.replace(specifier, edit.quote(specifier, home));
  if (usages.imports(CORE).length > 0) {
    apply(
      Object.entries(MOVED).map(([name, as]): Change => ({
        kind: 'moveExport',
        name,
        to: home,
        ...(as === name ? {} : { as }),
      })),
      { module: CORE, escapes: 'never' },
    );
    for (const { name, path } of usages.trace('*', { module: CORE })) {
      if (name && !Object.hasOwn(MOVED, path))
        report(
          name,
          `React Router no longer uses or installs ${CORE}, and does not export ${path}. Use the nearest export of ${home}.`,
        );
    }
  }
  if (home === 'react-router') reportNamesInConfigs(context);
  reportOldResolution(context);
}

/** A bundler that is told to split off or share a package that is not installed fails. */
function reportNamesInConfigs({ usages, filesWith, tree, report }: MigrationContext): void {
  const specifiers = new Set<Node>(usages.imports('react-router-dom'));
  for (const file of filesWith('react-router-dom').filter((other) =>
    CONFIG.test(other.getFilePath().slice(tree.root.length)),
  )) {
    for (const literal of file.getDescendantsOfKind(SyntaxKind.StringLiteral)) {
      const siblings = literal.getParentIfKind(SyntaxKind.ArrayLiteralExpression)?.getElements() ?? [];
      const hasBoth = siblings.some((other) => other.getText().slice(1, -1) === 'react-router');
      if (literal.getLiteralText() === 'react-router-dom' && !specifiers.has(literal))
        report(literal, `If this names the package for a build tool, ${hasBoth ? 'remove it' : 'write react-router'}.`);
    }
  }
}

/** The types of `react-router/dom` are found through `exports` alone. */
function reportOldResolution({ usages, tree, report }: MigrationContext): void {
  for (const specifier of usages.imports('react-router/dom')) {
    const path = specifier.getSourceFile().getFilePath();
    if (!/\.[cm]?tsx?$/.test(path)) continue;
    const folders = path
      .slice(tree.root.length + 1)
      .split('/')
      .slice(0, -1);
    const configs = [
      ...folders.map((_, index) => `${folders.slice(0, folders.length - index).join('/')}/tsconfig.json`),
      'tsconfig.json',
    ];
    const nearest = configs.find((config) => tree.isFile(config));
    const setting = ['compilerOptions', 'moduleResolution'];
    const config = nearest === undefined ? undefined : editJson(tree, nearest);
    if (/^node(10)?$/i.test(String(config?.get(setting))))
      report(
        config!.placeOf(setting),
        'With this setting TypeScript cannot find react-router/dom. Use "bundler", or import RouterProvider from react-router.',
      );
  }
}
