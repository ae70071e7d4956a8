import { expect, test } from 'vitest';
import { install } from '../../support/packages.js';
import { libProject, project } from '../../support/project.js';

const OLD = "\ufeffimport { useRef } from 'hooks';\r\n\r\nexport const use = () => useRef<number>();\r\n";

function withTransform(source, files) {
  const app = libProject([{ id: 'm', implementation: 'transform.js', runner: 'jscodeshift' }], {
    'transform.js': source,
    ...files,
  });
  install(app, 'jscodeshift');
  return app;
}

test('a published transform runs under the version gate, the dry run, the ledger and undo', async () => {
  const entry = {
    package: 'hooks',
    version: '19.0.0',
    description: 'useRef needs an argument',
    implementation: 'node_modules/types-react-codemod/transforms/useRef-required-initial.js',
    runner: 'jscodeshift',
  };
  const app = project({
    'package.json': { workspaces: ['*'] },
    'updates.json': { updates: [entry] },
    'new/package.json': { devDependencies: { hooks: '^19.0.0' } },
    'new/a.tsx': OLD,
    'new/ignored.ts': '// depmigrate-ignore-next-line\nuseRef();\nuseRef();\n',
    'old/package.json': { devDependencies: { hooks: '^18.0.0' } },
    'old/a.tsx': OLD,
  });
  install(app, 'jscodeshift');
  const before = app.snapshot();
  expect((await app.report('--dry-run')).files.map(({ path }) => path)).toEqual([
    'depmigrate-ledger.jsonl',
    'new/a.tsx',
    'new/ignored.ts',
  ]);
  expect(app.snapshot()).toEqual(before);
  await app.run();
  expect(['new/a.tsx', 'new/ignored.ts', 'old/a.tsx'].map(app.read)).toEqual([
    OLD.replace('>()', '>(undefined)'),
    '// depmigrate-ignore-next-line\nuseRef();\nuseRef(undefined);\n',
    OLD,
  ]);
  expect(app.ledger()).toMatchObject([{ id: 'hooks@19.0.0/useref-required-initial', workspace: 'new' }]);
  await app.run('undo');
  expect(app.snapshot()).toEqual(before);
});

test('each file gets its parser and its quotes, and what cannot be rewritten is a finding', async () => {
  const transform = `/* @flow */
    export default function (file: Object, { j, report }: Object, options: Object): string {
      const root = j(file.source);
      if (file.source.includes('odd')) report('Odd.');
      return root.find(j.CallExpression).forEach(({ node }) => node.arguments.push(j.literal(options.word))).toSource(options.printOptions);
    }`;
  const app = withTransform(transform, {
    'cast.ts': "f(<string>'a');\n",
    'view.jsx': 'f(<p />, "odd");\n',
    'typed.js': "import 'lib';\nenum E {}\n",
    'App.vue': '<script>\nf();\n</script>\n',
  });
  const { findings } = await app.report('lib', '--option', 'word=b');
  expect(['cast.ts', 'view.jsx', 'App.vue'].map(app.read)).toEqual([
    "f(<string>'a', 'b');\n",
    'f(<p />, "odd", "b");\n',
    '<script>\nf();\n</script>\n',
  ]);
  expect(findings.map(({ path, message }) => `${path} ${message.slice(0, 32)}`)).toEqual([
    'App.vue The transform would change this ',
    'typed.js jscodeshift cannot parse this fi',
    'view.jsx Odd.',
  ]);
});

test('a transform that throws on one file writes none', async () => {
  const transform =
    "module.exports = ({ path, source }) => { if (path.endsWith('b.js')) throw new Error('boom'); return source + ';'; };";
  const app = withTransform(transform, { 'a.js': 'a', 'b.js': 'b' });
  const before = app.snapshot();
  expect(await app.run('lib')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('The migration m failed: b.js: boom'),
  });
  expect(app.snapshot()).toEqual(before);
});
