import type { Tree } from '../tree/tree.js';

/** The default export of a generator's `index.ts`. */
export type Generator<Options = Record<string, unknown>> = (tree: Tree, options: Options) => void | Promise<void>;
