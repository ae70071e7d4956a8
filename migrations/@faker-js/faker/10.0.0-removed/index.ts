import { defineMigration } from 'depmigrate';
import { renameModules } from '../rename-modules.js';
import { rewriteMethods } from '../rewrite-methods.js';
import { REMOVED_IN_10 } from './methods.js';

export default defineMigration((context) => {
  rewriteMethods(context, REMOVED_IN_10);
  renameModules(context);
});
