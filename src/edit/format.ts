import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Prettier from 'prettier';
import { ExpectedError, messageOf } from '../errors.js';
import { decode, encode } from '../tree/encoding.js';
import type { Tree } from '../tree/tree.js';

/** Passes the tree's changed files through the project's own Prettier. */
export async function formatChanged(tree: Tree, options: { isRequired: boolean }): Promise<void> {
  for (const { path, type } of tree.listChanges()) {
    if (type === 'DELETE') continue;
    const { text, encoding } = decode(tree.read(path)!);
    const formatted = await formatText(tree.root, path, text, options);
    if (formatted !== text) tree.write(path, encode({ text: formatted, encoding }, path));
  }
}

/** A file's text as the project's Prettier has it, with its config and ignore file. */
export async function formatText(
  root: string,
  path: string,
  text: string,
  { isRequired }: { isRequired: boolean },
): Promise<string> {
  const filepath = join(root, path);
  const prettier = await prettierFor(filepath);
  if (!prettier) {
    if (!isRequired) return text;
    throw new ExpectedError(
      `--format needs Prettier, and none is installed for ${path}.`,
      'Install it in the project, or leave --format out.',
    );
  }
  try {
    const config = await prettier.resolveConfig(filepath, { editorconfig: true });
    const info = await prettier.getFileInfo(filepath, {
      ignorePath: join(root, '.prettierignore'),
      plugins: config?.plugins as string[],
    });
    return info.inferredParser && !info.ignored ? await prettier.format(text, { ...config, filepath }) : text;
  } catch (error) {
    throw new ExpectedError(
      `Prettier failed on ${path}: ${messageOf(error).split('\n')[0]}`,
      'Correct its config, or leave formatting out.',
    );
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
