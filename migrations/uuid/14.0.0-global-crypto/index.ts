import { defineMigration } from 'depmigrate';
import { reportOlderNode } from '../../common/node-version.js';

export default defineMigration((context) => {
  if (context.usages.imports().length === 0) return;
  reportOlderNode(context, 20, 'uuid needs the global crypto of Node 20. Raise engines.node, or stay on uuid 13.');
});
