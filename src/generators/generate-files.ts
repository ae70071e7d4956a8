import { isUtf8 } from 'node:buffer';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type * as Ejs from 'ejs';
import { ExpectedError, messageOf } from '../errors.js';
import { loadDependency } from '../installation.js';
import { didYouMean } from '../nearest.js';
import { toRelative } from '../tree/disk.js';
import type { Tree } from '../tree/tree.js';
import { checkInside, joinPathFragments } from './paths.js';

export interface GenerateFilesOptions {
  /** What to do where a file exists with other content. By default that is an error. */
  overwriteStrategy?: 'overwrite' | 'keepExisting' | 'throwIfExisting';
}

/** Names that are spelt like a variable in a path and are none. */
const CONVENTIONAL = /^__(tests?|specs?|mocks?|snapshots|fixtures|stories|generated|init|main)__$/;

/**
 * Writes a folder of templates into the tree. Contents are EJS, `__key__` in a path is replaced, a `.template` ending is
 * dropped, and binary files are copied. If one file fails, none is written.
 */
export function generateFiles(
  tree: Tree,
  templates: string | URL,
  target: string,
  substitutions: object,
  { overwriteStrategy }: GenerateFilesOptions = {},
): void {
  const folder = typeof templates === 'string' ? templates : fileURLToPath(templates);
  const values = { ...substitutions } as Record<string, unknown>;
  const files = templatesIn(folder).flatMap((name) => {
    const [file, label] = [join(folder, name), labelOf(tree, join(folder, name))];
    const path = joinPathFragments(target, renderPath(name, values, label));
    checkInside(path);
    const content = render(file, values, label);
    if (!tree.exists(path) || overwriteStrategy === 'overwrite')
      return { path, content, isExecutable: (statSync(file).mode & 0o100) > 0 };
    if (overwriteStrategy === 'keepExisting' || (tree.isFile(path) && tree.read(path)?.equals(content))) return [];
    throw new ExpectedError(
      `${path} exists already, and would be overwritten.`,
      "Choose another name, or remove the file. A generator that is meant to replace it passes { overwriteStrategy: 'overwrite' }.",
    );
  });
  const twice = files.find(({ path }, index) => files.findIndex((other) => other.path === path) < index);
  if (twice) throw new ExpectedError(`Two templates would both be written to ${twice.path}.`, 'Rename one of them.');
  for (const { path, content, isExecutable } of files)
    tree.write(path, content, isExecutable ? { mode: 0o755 } : undefined);
}

function labelOf(tree: Tree, file: string): string {
  const path = toRelative(tree.root, file);
  return path.startsWith('../') ? file : path;
}

function templatesIn(folder: string): string[] {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const names = (isFolder ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : []).filter(
    (name) => !name.endsWith('.DS_Store') && statSync(join(folder, name)).isFile(),
  );
  if (names.length > 0) return names.sort();
  throw new ExpectedError(
    `There are no templates in ${folder}.`,
    'Give an absolute path, as in join(__dirname, \'files\'). A package must have the folder in its "files" list.',
  );
}

function renderPath(name: string, values: Record<string, unknown>, label: string): string {
  return name.replace(/\.template$/, '').replace(/__([A-Za-z](?:_?[A-Za-z\d])*)__/g, (whole, key: string) => {
    if (Object.hasOwn(values, key) && values[key] !== undefined) return String(values[key]);
    if (CONVENTIONAL.test(whole)) return whole;
    throw new ExpectedError(
      `${label}: the path uses the unknown variable "${key}".${didYouMean(
        key,
        Object.keys(values).filter((other) => other !== key),
      )}`,
      `Pass it to generateFiles. To keep the name as it is, pass { ${key}: '${whole}' }.`,
    );
  });
}

function render(file: string, values: Record<string, unknown>, label: string): Buffer {
  const bytes = readFileSync(file);
  if (!bytes.includes('<%') || bytes.includes(0) || !isUtf8(bytes)) return bytes;
  try {
    return Buffer.from(loadDependency<typeof Ejs>('ejs').render(bytes.toString(), values, { filename: file }));
  } catch (error) {
    // EJS puts the place and an excerpt before a message of the template's, and advice after one of its own.
    const lines = messageOf(error).split('\n');
    const line = /:\d+$/.exec(lines[0]!)?.[0] ?? '';
    const cause = line ? lines.at(-1)! : lines[0]!.replace(/ in .* while compiling ejs$/, '');
    const name = /^(\S+) is not defined$/.exec(cause)?.[1];
    if (!name) throw new ExpectedError(`${label}${line}: ${cause}`, 'Correct the template.', { cause: error });
    throw new ExpectedError(
      `${label}${line}: the template uses the unknown variable "${name}".${didYouMean(name, Object.keys(values))}`,
      'Correct the template, or pass the variable to generateFiles.',
    );
  }
}
