import { type MigrationContext, defineMigration } from 'depmigrate';
import { Node } from 'ts-morph';
import { OLD_SIZE } from '../9.0.0-removed/image-methods.js';
import { Instances } from '../instances.js';
import { rewriteMethods } from '../rewrite-methods.js';
import { reportUnseen } from '../untraced.js';

export default defineMigration((context) => {
  rewriteMethods(context, [
    { from: 'image.url', pinned: OLD_SIZE },
    { from: 'image.urlLoremFlickr', pinned: OLD_SIZE },
    { from: 'image.urlPicsumPhotos', pinned: { ...OLD_SIZE, blur: 0, grayscale: false } },
    { from: 'image.dataUri', pinned: { ...OLD_SIZE, type: 'svg-uri' } },
  ]);
  wrapGenerators(context);
  reportUnseen(context);
});

/** The types of `multiple` now say that it passes an index, which few of faker's own methods accept. */
function wrapGenerators(context: MigrationContext): void {
  const instances = new Instances(context);
  const generators = instances
    .trace(['helpers.multiple()'])
    .flatMap(({ node, direct }) => (direct && Node.isCallExpression(node) ? node.getArguments().slice(0, 1) : []))
    .filter((node) => Node.isPropertyAccessExpression(node) && /\.[cm]?tsx?$/.test(node.getSourceFile().getFilePath()));
  if (generators.length === 0) return;
  for (const { node, certain } of instances.trace(['*.*']))
    if (certain && generators.includes(node)) context.edit.replace(node, ['() => ', node, '()']);
}
