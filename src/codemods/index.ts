export type { ChainDefinition } from './chain-definition.js';
export { type Chain, type Group, chainApi, insertApi, removeApi, replaceApi } from './chain.js';
export * from './edit-forms.js';
export type { CollectionIndex, EditOptions, FindElement, InsertPosition, Selection, TreeOptions } from './options.js';
export type { TransformOptions } from './transform.js';
export { blockName, conditionName, expressionName } from './naming/names.js';
export {
  type RefactorIfOptions,
  extractIfElseStmtToFunctions,
  extractIfThenStmtToFunctions,
  refactorIfStmtsToFunctions,
} from './refactor/if-statements.js';
export { extractMethods } from './refactor/methods.js';
export { extractSwitch, extractSwitchStatements } from './refactor/switch-statements.js';
export { saveAndFormatTree } from './save-and-format.js';
