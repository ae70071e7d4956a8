import type { Node } from 'ts-morph';
import type { Tree } from '../tree/tree.js';

/** A place in a list. Numbers count from 0. */
export type CollectionIndex = 'start' | 'first' | 'end' | 'last' | number;

/** An identifier that the element holds, or a test of the element. */
export type FindElement = string | ((element: Node) => unknown);

export interface Anchor {
  /** Defaults to the first element. */
  index?: CollectionIndex;
  /** Beats `index`. */
  findElement?: FindElement;
}

export interface InsertPosition extends Anchor {
  /** Defaults to `before`. */
  relative?: 'before' | 'after' | 'end';
  /** Given the array, object, block, class or method; a truthy result means no insert. */
  abortIfFound?: (container: Node) => unknown;
}

/** The elements to remove or replace. */
export interface Selection extends Anchor {
  /** The anchor (the default), or everything on one side of it. */
  relative?: 'at' | 'before' | 'after';
  /** Both ends are included. */
  between?: { startPos?: CollectionIndex | FindElement; endPos?: CollectionIndex | FindElement };
}

/** Every option that some edit takes. */
export interface EditOptions {
  /** The new text. */
  code?: string;
  varId?: string;
  functionId?: string;
  classId?: string;
  methodId?: string;
  propertyId?: string;
  /** Without the `@`. */
  decoratorId?: string;
  paramId?: string;
  /** The module, as the import spells it. */
  importFileRef?: string;
  importId?: string;
  insertPos?: 'start' | 'end';
  insert?: InsertPosition;
  remove?: Selection;
  replace?: Selection;
  /** Makes a missing target an error. */
  strict?: boolean;
  /** @deprecated Has no effect: the layout of the list decides the offset. */
  indexAdj?: number;
}

export type OptionName = keyof EditOptions;

/** The options of an edit that needs some and may take others. */
export type Options<Needed extends OptionName, Optional extends OptionName = never> = Required<
  Pick<EditOptions, Needed>
> &
  Pick<EditOptions, Optional | 'strict' | 'indexAdj'>;

/** Where an `InTree` form finds its file. */
export interface TreeOptions {
  projectRoot: string;
  /** From `projectRoot`, with or without a leading `/`. */
  relTargetFilePath: string;
  /** Passes the file, if it changed, through the project's Prettier, if it has one. */
  format?: boolean;
}

/** The part of a tree that the edits use, which the trees of depmigrate and Nx both have. */
export type FileTree = Pick<Tree, 'root' | 'write'> & { read(path: string): Buffer | null };
