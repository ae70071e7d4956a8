import { defineMigration } from 'depmigrate';
import { isAtLeast } from '../../../common/versions.js';
import { rewriteExports } from '../9.0.0-removed/exports.js';
import { removedIn9 } from '../9.0.0-removed/methods.js';
import { renameModules } from '../rename-modules.js';
import { rewriteMethods } from '../rewrite-methods.js';
import { deprecatedAt } from '../rule.js';

export default defineMigration((context) => {
  const asIn7 = !context.start || !isAtLeast(context.start, '8.0.0');
  rewriteMethods(context, deprecatedAt(context.target, removedIn9({ asIn7 })));
  renameModules(context);
  rewriteExports(context);
});
