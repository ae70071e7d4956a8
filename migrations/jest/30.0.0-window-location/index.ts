import { defineMigration, syntax } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { runnerFinder } from '../runner.js';

const MESSAGE =
  'jsdom no longer lets window.location be replaced. Set the URL with history.pushState, or mock a module of your own that navigates.';

export default defineMigration((context) => {
  const runnerOf = runnerFinder(context);
  for (const file of context.filesWith('location')) {
    const text = file.getFullText();
    const isTest =
      /\b(jest\.|expect\(|beforeEach\(|beforeAll\()/.test(text) ||
      /jest|setupTests|test-?utils/i.test(file.getBaseName());
    if (!isTest || /@jest-environment\s+node\b/.test(text)) continue;
    const places = syntax
      .identifiers(file, 'window')
      .filter((name) => syntax.declarations(name).length === 0)
      .flatMap((name) => replacementAt(name) ?? []);
    for (const place of places) if (runnerOf(file) !== 'other') context.report(place, MESSAGE);
  }
});

function replacementAt(name: Node): Node | undefined {
  const access = name.getParentIfKind(SyntaxKind.PropertyAccessExpression);
  const parent = syntax.outer(access?.getNameNode() === name ? access : name).getParent();
  if (Node.isPropertyAccessExpression(parent) && parent.getName() === 'location')
    return syntax.outer(parent).getParentIfKind(SyntaxKind.DeleteExpression);
  if (!Node.isCallExpression(parent)) return undefined;
  const isRedefined = /\.(defineProperty|deleteProperty|spyOn|replaceProperty)$/.test(parent.getExpression().getText());
  return isRedefined && parent.getArguments()[1]?.getText().slice(1, -1) === 'location' ? parent : undefined;
}
