import { defineMigration } from 'depmigrate';
import { migrateExports } from '../9.0.0-removed/exports.js';
import { removedIn9 } from '../9.0.0-removed/methods.js';
import { migrateMethods } from '../migrate-methods.js';
import { renameModules } from '../rename-modules.js';

export default defineMigration((context) => {
  migrateMethods(context, removedIn9(context));
  renameModules(context);
  migrateExports(context);
});
