import { posix } from 'node:path';
import { type MigrationContext, defineMigration } from 'depmigrate';

const CONFIGS = ['package.json', ...['js', 'cjs', 'mjs', 'ts', 'json'].map((ending) => `jest.config.${ending}`)];
const JSDOM = /testEnvironment['"]?\s*:\s*['"](jest-environment-)?jsdom|"react-scripts test/;
const SETTLED = /customExportConditions|jest-fixed-jsdom|['"]\^?msw\/node/;

export default defineMigration((context) => {
  const { filesWith, usages, report, workspaces } = context;
  for (const file of filesWith('Mock Service Worker')) {
    const text = file.getFullText();
    const isOld = text.includes('INTEGRITY_CHECKSUM') && !/PACKAGE_VERSION|Mock Service Worker \([2-9]/.test(text);
    if (isOld) report(file, "This worker script is msw 1's or older. Replace it: npx msw init <this folder>.");
  }
  if (usages.imports('msw/node').length === 0) return;
  const hasPolyfills = usages
    .imports('undici')
    .some((one) => /\bTextEncoder\b/.test(one.getSourceFile().getFullText()));
  if (!hasPolyfills) for (const workspace of workspaces) checkJest(context, workspace);
});

/** Under jsdom, Jest resolves packages as a browser would, and hides Node's Fetch API. */
function checkJest({ tree, report }: MigrationContext, workspace: string): void {
  const configs = CONFIGS.map((name) => posix.join(workspace, name)).map((path) => ({
    path,
    text: tree.read(path, 'utf8') ?? '',
  }));
  if (configs.some(({ text }) => SETTLED.test(text))) return;
  for (const { path, text } of configs) {
    const index = text.search(JSDOM);
    if (index < 0) continue;
    report(
      { path, line: text.slice(0, index).split('\n').length },
      "Under Jest's jsdom, msw/node lacks Request, Response and TextEncoder, and may not resolve. Use the test environment jest-fixed-jsdom.",
    );
  }
}
