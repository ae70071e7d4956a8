import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import glob from 'fast-glob';

export const JOBS = [
  { name: 'sparse', package: 'react-hook-form', from: 'useForm', to: 'useRenamedHook' },
  { name: 'dense', package: 'react', from: 'useState', to: 'useRenamedHook' },
];

/** Writes a registry for a job, and gives the flags that run its one entry alone. */
export function writeRegistry(path, { package: name, from, to }) {
  const entry = {
    id: 'bench',
    package: name,
    version: '0.0.1',
    description: 'benchmark',
    changes: [{ kind: 'renameExport', from, to }],
  };
  writeFileSync(path, JSON.stringify({ updates: [entry] }));
  return ['--registry', path, '--only', 'bench'];
}

function commit(root) {
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.com', '-c', 'gc.auto=0', ...args], {
      cwd: root,
      stdio: 'pipe',
    });
  for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) git(...args);
  return root;
}

export function copyRepository(from, to) {
  cpSync(from, to, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => !['node_modules', '.git'].includes(basename(path)),
  });
  return commit(to);
}

function write(root, files) {
  const manifest = JSON.stringify({ dependencies: { react: '18.0.0', 'react-hook-form': '7.0.0' } });
  for (const [path, text] of [['package.json', manifest], ...files]) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return commit(root);
}

/** Components of about 3 kB. One in 7 uses the dense job's hook, and one in 50 the sparse job's. */
export function seededRepository(root, count) {
  let state = 2026;
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  const component = (index) => {
    const hooks = JOBS.filter(({ name }) => random(name === 'dense' ? 7 : 50) === 0);
    const lines = Array.from(
      { length: 10 + random(40) },
      (_, line) => `  const value${line} = useMemo(() => items.filter((item) => item.size > ${random(99)}), [items]);`,
    );
    return [
      "import { useMemo } from 'react';",
      ...hooks.map((hook) => `import { ${hook.from} } from '${hook.package}';`),
      `export function Component${index}({ items }: { items: { size: number }[] }) {`,
      ...hooks.map((hook) => `  const ${hook.name} = ${hook.from}();`),
      ...lines,
      '  return <ul>{value0.map((item) => <li key={item.size}>{item.size}</li>)}</ul>;\n}\n',
    ].join('\n');
  };
  return write(
    root,
    Array.from({ length: count }, (_, index) => [`src/part${index % 40}/component${index}.tsx`, component(index)]),
  );
}

export function oneLargeFile(root, edits) {
  const calls = Array.from({ length: edits }, (_, index) => `export const value${index} = useState(${index});\n`);
  return write(root, [['large.ts', `import { useState } from 'react';\n${calls.join('')}`]]);
}

/** For each file that a tool changed, which of its occurrences of the name were renamed. Layout is not compared. */
export function editsIn(source, copy, { from, to }) {
  const names = (root, path) =>
    readFileSync(join(root, path), 'utf8')
      .match(new RegExp(`\\b(${from}|${to})\\b`, 'g'))
      ?.join();
  const paths = glob.sync('**/*.{ts,tsx,js,jsx,mjs,cjs,mts,cts,mdx,vue}', {
    cwd: source,
    dot: true,
    followSymbolicLinks: false,
  });
  return new Map(
    paths.map((path) => [path, names(copy, path)]).filter(([path, renamed]) => renamed !== names(source, path)),
  );
}
