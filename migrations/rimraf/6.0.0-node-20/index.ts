import { defineMigration } from 'depmigrate';
import { reportOlderNode } from '../../common/node-version.js';

export default defineMigration((context) => {
  if (context.usages.imports().length === 0) return;
  reportOlderNode(context, 20, 'rimraf 6 needs Node 20. Raise engines.node, or stay on rimraf 5.');
});
