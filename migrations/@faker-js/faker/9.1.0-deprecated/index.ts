import { defineMigration } from 'depmigrate';
import { REMOVED_IN_10 } from '../10.0.0-removed/methods.js';
import { renameModules } from '../rename-modules.js';
import { rewriteMethods } from '../rewrite-methods.js';
import { deprecatedAt } from '../rule.js';

export default defineMigration((context) => {
  rewriteMethods(context, deprecatedAt(context.target, REMOVED_IN_10));
  // They are still only deprecated, and a project that starts on 8 never sees the entry of that version.
  renameModules(context);
});
