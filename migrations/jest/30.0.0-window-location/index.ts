import { type MigrationContext, defineMigration, pathOf, syntax } from 'depmigrate';
import { Node, type SourceFile, SyntaxKind } from 'ts-morph';
import { configAbove } from '../config.js';
import { runnerOf } from '../runner.js';

const WITHOUT_DOM =
  'Move the test to a file with "@jest-environment node", or mock a module of your own that reads it.';
const ADVICE: Record<string, string> = {
  location: 'Set the URL with history.pushState, or mock a module of your own that navigates.',
  window: WITHOUT_DOM,
  document: WITHOUT_DOM,
  top: 'Mock a module of your own that reads it.',
};
const WORDS = [
  ...Object.keys(ADVICE).flatMap((key) => [`'${key}'`, `"${key}"`]),
  ...['delete window', 'delete global', 'delete (', 'defineProperties'],
];

export default defineMigration((context) => {
  for (const file of context.filesWith(...WORDS).filter(isTestWithDom)) {
    if (runnerOf(context, file) === 'other') continue;
    // Under Node, `global.window` is the test's own to define.
    const roots = usesJsdom(context, file) ? ['window', 'global', 'globalThis'] : ['window'];
    const names = roots
      .flatMap((root) => syntax.identifiers(file, root))
      .filter((name) => syntax.declarations(name).length === 0);
    for (const { place, key } of names.flatMap(replacementsAt).filter(({ key }) => Object.hasOwn(ADVICE, key))) {
      const member = key === 'window' ? key : `window.${key}`;
      context.report(place, `jsdom no longer lets ${member} be replaced. ${ADVICE[key]}`);
    }
  }
});

function isTestWithDom(file: SourceFile): boolean {
  const text = file.getFullText();
  const isTest =
    /\b(jest\.|expect\(|beforeEach\(|beforeAll\()/.test(text) ||
    /jest|setupTests|test-?utils/i.test(file.getBaseName());
  return isTest && !/@jest-environment\s+node\b/.test(text);
}

function usesJsdom(context: MigrationContext, file: SourceFile): boolean {
  return (
    /@jest-environment\s+\S*jsdom/.test(file.getFullText()) ||
    /jsdom|jest-preset-angular/.test(configAbove(context, pathOf(file)))
  );
}

/** The members of the global object that are deleted or defined anew where a name stands for it. */
function replacementsAt(name: Node): { place: Node; key: string }[] {
  const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
  const object = syntax.outer(access?.getNameNode() === name ? access : name);
  const parent = object.getParentOrThrow();
  if (Node.isPropertyAccessExpression(parent) || Node.isElementAccessExpression(parent)) {
    const place = syntax.outer(parent).getParentIfKind(SyntaxKind.DeleteExpression);
    return place ? [{ place, key: syntax.keyOf(parent) ?? '' }] : [];
  }
  if (!Node.isCallExpression(parent) || parent.getArguments()[0] !== object) return [];
  const [method, second] = [syntax.keyOf(parent.getExpression()) ?? '', parent.getArguments()[1]];
  if (method === 'defineProperties' && Node.isObjectLiteralExpression(second))
    return second.getProperties().map((place) => ({ place, key: syntax.keyOf(place) ?? '' }));
  const isRedefined = /^(defineProperty|deleteProperty|spyOn|replaceProperty)$/.test(method);
  return isRedefined ? [{ place: parent, key: syntax.stringOf(second) ?? '' }] : [];
}
