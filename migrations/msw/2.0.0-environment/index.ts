import { posix } from 'node:path';
import { type MigrationContext, defineMigration, pathOf } from 'depmigrate';
import { findWorkerScripts } from '../worker-script.js';

const CONFIG = /^(package\.json|jest\b.*config.*\.([cm]?[jt]s|json))$/;
const RUNNER = /"jest"\s*:\s*\{|"(vitest|react-scripts test)\b/;
const JSDOM = /testEnvironment['"]?\s*:\s*['"](jest-environment-)?jsdom|"react-scripts test/;
const DOCBLOCK = /@jest-environment\s+(jest-environment-)?jsdom\b/;
const SETTLED = /customExportConditions|jest-fixed-jsdom|['"]\^?msw\/node/;

interface Text {
  path: string;
  text: string;
}

export default defineMigration((context) => {
  const { usages, report, workspaces } = context;
  for (const { file, major } of findWorkerScripts(context))
    if (major < 2) report(file, "This worker script is msw 1's or older. Replace it: npx msw init <this folder>.");
  if (usages.imports('msw/node').length === 0) return;
  const hasPolyfills = usages
    .imports('undici')
    .some((one) => /\bTextEncoder\b/.test(one.getSourceFile().getFullText()));
  if (!hasPolyfills) for (const workspace of workspaces) checkJest(context, workspace);
});

/** Under jsdom, Jest resolves packages as a browser would, and hides Node's Fetch API. */
function checkJest(context: MigrationContext, workspace: string): void {
  const { report } = context;
  const configs = configsOf(context, workspace);
  if (configs.some(({ text }) => SETTLED.test(text))) return;
  const byConfig = configs.filter(({ text }) => JSDOM.test(text));
  const places = byConfig.length > 0 ? byConfig : testsUnderJsdom(context, workspace, configs).slice(0, 1);
  for (const { path, text } of places)
    report(
      { path, line: text.slice(0, text.search(byConfig.length > 0 ? JSDOM : DOCBLOCK)).split('\n').length },
      "Under Jest's jsdom, msw/node lacks Request, Response and TextEncoder, and may not resolve. Use the test environment jest-fixed-jsdom.",
    );
}

/** The manifest and Jest configs of a folder, and those above it as far as the first that sets up a test runner. */
function configsOf(context: MigrationContext, folder: string): Text[] {
  const { tree } = context;
  const paths = tree.children(folder).flatMap((name) => (CONFIG.test(name) ? posix.join(folder, name) : []));
  const configs = paths.map((path) => ({ path, text: tree.read(path, 'utf8') ?? '' }));
  const hasRunner = configs.some(({ path, text }) => !path.endsWith('package.json') || RUNNER.test(text));
  return hasRunner || folder === '.' ? configs : [...configs, ...configsOf(context, posix.dirname(folder))];
}

/** The tests that choose jsdom in a comment, and for which a server is started: by themselves, or by a set-up file. */
function testsUnderJsdom(context: MigrationContext, workspace: string, configs: Text[]): Text[] {
  const { usages, filesWith } = context;
  if (!configs.some(({ text }) => text.includes('"jest-environment-jsdom"'))) return [];
  const starters = usages
    .trace('setupServer().listen()', { module: 'msw/node' })
    .map(({ node }) => node.getSourceFile());
  const isSetUp = starters.some((file) =>
    configs.some(({ text }) => text.includes('setupFiles') && text.includes(`/${file.getBaseName()}`)),
  );
  return filesWith('@jest-environment')
    .filter((file) => isSetUp || starters.includes(file))
    .map((file) => ({ path: pathOf(file), text: file.getFullText() }))
    .filter(({ path, text }) => DOCBLOCK.test(text) && !posix.relative(workspace, path).startsWith('..'));
}
