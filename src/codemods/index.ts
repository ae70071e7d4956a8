export type { ChainDefinition } from './chain-definition.js';
export { type Chain, type Group, chainApi, insertApi, removeApi, replaceApi } from './chain.js';
export * from './edit-forms.js';
export type { CollectionIndex, EditOptions, FindElement, InsertPosition, Selection, TreeOptions } from './options.js';
export type { TransformOptions } from './transform.js';
