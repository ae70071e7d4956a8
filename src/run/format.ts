import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Prettier from 'prettier';
import { ExpectedError, messageOf } from '../errors.js';
import type { Tree } from '../tree/tree.js';

/** Passes the tree's changed files through the project's own Prettier, with its config and ignore file. */
export async function formatChanged(tree: Tree, { isRequired }: { isRequired: boolean }): Promise<void> {
  for (const { path } of tree.listChanges().filter(({ type }) => type !== 'DELETE')) {
    const filepath = join(tree.root, path);
    const prettier = await prettierFor(filepath);
    if (!prettier && isRequired) {
      throw new ExpectedError(
        `--format needs Prettier, and none is installed for ${path}.`,
        'Install it in the project, or leave --format out.',
      );
    }
    try {
      const config = await prettier?.resolveConfig(filepath, { editorconfig: true });
      const info = await prettier?.getFileInfo(filepath, {
        ignorePath: join(tree.root, '.prettierignore'),
        plugins: config?.plugins as string[],
      });
      if (info?.inferredParser && !info.ignored)
        tree.write(path, await prettier!.format(tree.read(path, 'utf8')!, { ...config, filepath }));
    } catch (error) {
      throw new ExpectedError(
        `Prettier failed on ${path}: ${messageOf(error).split('\n')[0]}`,
        'Correct its config, or leave formatting out.',
      );
    }
  }
}

async function prettierFor(file: string): Promise<typeof Prettier | undefined> {
  let entry: string;
  try {
    entry = createRequire(file).resolve('prettier');
  } catch {
    return undefined;
  }
  const module = (await import(pathToFileURL(entry).href)) as typeof Prettier & { default?: typeof Prettier };
  return module.default ?? module;
}
