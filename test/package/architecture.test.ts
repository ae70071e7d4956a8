import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import glob from 'fast-glob';
import { ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { repositoryRoot } from '../support/project.js';

/** Each source file, with the source files that it loads. Imports of types alone load nothing. */
const graph = new Map(
  glob.sync('src/**/*.ts', { cwd: repositoryRoot }).map((path) => {
    const text = readFileSync(join(repositoryRoot, path), 'utf8').replace(/^(import|export) type [^;]*;/gm, '');
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    return [
      path,
      specifiers
        .filter((name) => name.startsWith('.'))
        .map((name) => posix.join(path, '..', name.replace(/\.js$/, '.ts'))),
    ];
  }),
);

function cyclesIn(edges) {
  const [done, cycles] = [new Set(), []];
  const visit = (node, trail) => {
    if (trail.includes(node)) cycles.push([...trail.slice(trail.indexOf(node)), node].join(' > '));
    else if (!done.has(node)) for (const next of edges.get(node) ?? []) visit(next, [...trail, node]);
    done.add(node);
  };
  for (const node of edges.keys()) visit(node, []);
  return cycles;
}

test('no imports run in a cycle', () => {
  expect(cyclesIn(graph)).toEqual([]);
});

test('folders import one way', () => {
  const folderOf = (path) => path.split('/')[1];
  const folders = new Map();
  for (const [path, imports] of graph) {
    const others = imports.map(folderOf).filter((folder) => folder !== folderOf(path));
    folders.set(folderOf(path), new Set([...(folders.get(folderOf(path)) ?? []), ...others]));
  }
  expect(cyclesIn(folders)).toEqual([]);
});

test('nothing below the command line imports it', () => {
  const importers = [...graph].filter(
    ([path, imports]) => !/^src\/(cli|nx)\//.test(path) && imports.some((other) => other.startsWith('src/cli/')),
  );
  expect(importers.map(([path]) => path)).toEqual([]);
});

test('neither the main entry nor the command loads the codemods', () => {
  const loaded = new Set(['src/index.ts', 'src/cli/main.ts']);
  for (const path of loaded) for (const next of graph.get(path) ?? []) loaded.add(next);
  expect([loaded.has('src/run/run-plan.ts'), [...loaded].filter((path) => path.startsWith('src/codemods/'))]).toEqual([
    true,
    [],
  ]);
});

test("a built-in migration imports only the public entry and its own library's files", () => {
  // The types of a package count as its library.
  const libraryOf = (path) => /^migrations\/(?:@types\/)?((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1];
  const strays = glob.sync('migrations/**/*.ts', { cwd: repositoryRoot, ignore: ['**/cases/**'] }).flatMap((path) =>
    ts
      .preProcessFile(readFileSync(join(repositoryRoot, path), 'utf8'))
      .importedFiles.map(({ fileName }) => fileName)
      .filter((name) =>
        name.startsWith('.')
          ? libraryOf(posix.join(path, '..', name)) !== libraryOf(path)
          : !/^(depmigrate|ts-morph|node:.*)$/.test(name),
      )
      .map((name) => `${path}: ${name}`),
  );
  expect(strays).toEqual([]);
});
