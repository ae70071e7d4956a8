import { describeSyntaxError } from '../edit/parse-script.js';
import { ExpectedError, messageOf } from '../errors.js';
import { syncing } from '../modules/create-context.js';
import { divertingOutput } from '../modules/divert-output.js';
import { loadModule } from '../modules/load-module.js';
import { settle } from '../modules/settle.js';
import { toRelative } from '../tree/disk.js';
import type { PendingTree } from '../tree/pending-tree.js';
import type { FoundGenerator } from './find-generators.js';
import { generatePlugin } from './plugin.js';

/** Runs a generator on a tree, and parses whatever it changed. It gives the warnings. */
export async function runGenerator(
  { name, module }: FoundGenerator,
  tree: PendingTree,
  options: Record<string, unknown>,
): Promise<string[]> {
  let result: unknown;
  try {
    const generator = module === undefined ? generatePlugin : await divertingOutput(() => loadModule(module));
    if (typeof generator !== 'function') {
      throw new ExpectedError(
        'It has no function as its default export.',
        'Write export default function (tree, options).',
      );
    }
    const publicTree = syncing(tree, () => undefined);
    await divertingOutput(() => settle(async () => (result = await generator(publicTree, options))));
  } catch (error) {
    const failed = `The generator ${name} failed`;
    if (error instanceof ExpectedError)
      throw new ExpectedError(`${failed}: ${error.message}`, error.hint, { cause: error });
    if (module === undefined) throw error;
    const line = /^:\d+/.exec((error instanceof Error && error.stack?.split(module)[1]) || '')?.[0] ?? '';
    const message = `${failed} in ${toRelative(tree.root, module)}${line}: ${messageOf(error).trim()}`;
    throw new ExpectedError(message, 'Nothing was written.', { cause: error });
  }
  for (const [path, text] of tree.pendingTexts()) {
    const old = tree.originalText(path);
    // A generator may write the templates of another.
    const error = text !== undefined && !text.includes('<%') && describeSyntaxError(path, text);
    if (error && (old === undefined || !describeSyntaxError(path, old))) {
      throw new ExpectedError(
        `The generator ${name} would write a syntax error: ${error}`,
        'Check its options and its templates.',
      );
    }
  }
  return typeof result === 'function' ? [`${name} returned a task, such as an install. Tasks are not run.`] : [];
}
