import { isAbsolute } from 'node:path';
import { ExpectedError } from '../errors.js';
import { parseJson } from '../workspace/json-file.js';
import { type ChainDefinition, type Step, editsOf, stepsOf } from './chain-definition.js';
import { checkText } from './check-options.js';
import { checkTree, pathInTree, readFromDisk, readFromTree, writeToDisk, writeToTree } from './files.js';
import type { GroupName, MethodName, MethodOptions } from './groups.js';
import type { EditOptions, FileTree } from './options.js';

/** Each method edits the chain's text at once, and returns the group. */
export type Group<Name extends GroupName> = {
  [Method in MethodName<Name>]: (options?: MethodOptions<Name, Method>) => Group<Name>;
} & {
  /** The text so far. */
  readonly source: string;
};

export interface Chain {
  /** The text so far. */
  readonly source: string;
  readonly insert: Group<'insert'>;
  readonly remove: Group<'remove'>;
  readonly replace: Group<'replace'>;
  /** Adds options for all later calls. A call's own options win. */
  setDefaults(options: EditOptions): Chain;
  /** The same as `setDefaults`. */
  setDefaultOpts(options: EditOptions): Chain;
  /** Makes `saveFile` write to a tree, and `loadChainFromFile` look there first. */
  setTree(tree: FileTree): Chain;
  /** @deprecated Use `setTree`. */
  setTee(tree: FileTree): Chain;
  /** Writes the text at once: to the tree if one is set, else to the disk. */
  saveFile(path: string): Promise<string>;
  /** Stores steps for `applyStores`, given as data or as JSON text. */
  loadChain(definition: ChainDefinition | string): Chain;
  loadChainFromFile(path: string): Chain;
  /** Applies the stored steps, once. If one fails, none is applied. */
  applyStores(): Chain;
}

export function chainApi(source: string): Chain {
  checkText('The source', source);
  let text = source;
  let defaults: EditOptions = {};
  let tree: FileTree | undefined;
  let stored: Step[] = [];

  const withDefaults = (options: EditOptions | undefined): EditOptions => ({
    ...defaults,
    ...Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)),
  });

  function groupOf<Name extends GroupName>(name: Name): Group<Name> {
    const group: Record<string, unknown> = {
      get source() {
        return text;
      },
    };
    for (const [method, edit] of Object.entries(editsOf(name))) {
      group[method] = (options?: EditOptions) => {
        text = edit(text, withDefaults(options));
        return group;
      };
    }
    return group as Group<Name>;
  }

  function applyStep(current: string, { edit, options, place }: Step): string {
    try {
      return edit(current, withDefaults(options));
    } catch (error) {
      throw error instanceof ExpectedError ? new ExpectedError(`${place}: ${error.message}`, error.hint) : error;
    }
  }

  function load(definition: unknown, label: string): Chain {
    const data = typeof definition === 'string' ? parseJson(definition.replace(/^\ufeff/, ''), label) : definition;
    stored = [...stored, ...stepsOf(data, label)];
    return chain;
  }

  const chain: Chain = {
    get source() {
      return text;
    },
    insert: groupOf('insert'),
    remove: groupOf('remove'),
    replace: groupOf('replace'),
    setDefaults(options) {
      defaults = { ...defaults, ...options };
      return chain;
    },
    setDefaultOpts: (options) => chain.setDefaults(options),
    setTree(given) {
      checkTree(given);
      tree = given;
      return chain;
    },
    setTee: (given) => chain.setTree(given),
    async saveFile(path) {
      checkText('The path', path);
      if (tree) writeToTree(tree, pathInTree(tree, path), text);
      else writeToDisk(path, text);
      return text;
    },
    loadChain: (definition) => load(definition, 'chain'),
    loadChainFromFile(path) {
      checkText('The path', path);
      // A definition often lies beside the generator that uses it, outside the tree.
      const inTree = tree && pathInTree(tree, path);
      const isInTree = tree && inTree && !isAbsolute(inTree) && !inTree.startsWith('..') && tree.read(inTree);
      return load(isInTree ? readFromTree(tree!, inTree) : readFromDisk(path), path);
    },
    applyStores() {
      const steps = stored;
      stored = [];
      text = steps.reduce(applyStep, text);
      return chain;
    },
  };
  return chain;
}

export function insertApi(source: string): Group<'insert'> {
  return chainApi(source).insert;
}

export function removeApi(source: string): Group<'remove'> {
  return chainApi(source).remove;
}

export function replaceApi(source: string): Group<'replace'> {
  return chainApi(source).replace;
}
