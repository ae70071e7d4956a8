export { type Code, type Span, code, shifted } from './edit/code.js';
export { editCss } from './edit/css.js';
export { type DataFile, type DataPath, editJson, editYaml } from './edit/data-files.js';
export { addDependency, removeDependency, renameDependency } from './edit/dependency-edits.js';
export type { Edit, ImportOptions } from './edit/edit.js';
export type { Change } from './registry/entry.js';
export {
  type Migration,
  type MigrationContext,
  type Place,
  type PlainMigration,
  defineMigration,
} from './run/migration.js';
export { syntax } from './syntax/syntax.js';
export type { Tree, TreeChange } from './tree/tree.js';
export type { Usage, UsageOptions, Usages } from './usages/usages.js';
