import { type MigrationContext, defineMigration, syntax } from 'depmigrate';
import { Node } from 'ts-morph';
import { OLD_SIZE } from '../9.0.0-removed/methods.js';
import { trace, traceCalls } from '../instances.js';
import { migrateMethods } from '../migrate-methods.js';
import { reportUnseen } from '../unseen.js';

export default defineMigration((context) => {
  migrateMethods(context, {
    'image.{url,urlLoremFlickr}': { defaults: OLD_SIZE },
    'image.urlPicsumPhotos': { defaults: { ...OLD_SIZE, blur: 0, grayscale: false } },
    'image.dataUri': { defaults: { ...OLD_SIZE, type: 'svg-uri' } },
  });
  wrapGenerators(context);
  reportUnseen(context);
});

/** The types of `multiple` now say that it passes an index, which few of faker's own methods accept. */
function wrapGenerators(context: MigrationContext): void {
  const generators = traceCalls(context, 'helpers.multiple')
    .flatMap(({ node }) => node.getArguments().slice(0, 1))
    .filter((node) => Node.isPropertyAccessExpression(node) && syntax.isTypeScript(node));
  if (generators.length === 0) return;
  for (const { node, certain } of trace(context, ['*.*']))
    if (certain && generators.includes(node)) context.edit.replace(node, ['() => ', node, '()']);
}
