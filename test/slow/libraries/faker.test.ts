import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const PACKAGE = '@faker-js/faker';
const program = readFileSync(new URL('fixtures/faker/main.ts', import.meta.url), 'utf8');
const compilerOptions = { strict: true, module: 'preserve', outDir: 'dist', rootDir: '.', skipLibCheck: true };

function moveTo(app, major) {
  install(app, `faker-${major}`);
  return app.write({ 'package.json': { type: 'module', dependencies: { [PACKAGE]: `^${major}.0.0` } } });
}

function onFaker7() {
  const files = { 'tsconfig.json': { compilerOptions, files: ['main.ts'] }, '.gitignore': 'dist\nnode_modules\n' };
  return moveTo(project({ ...files, 'main.ts': program }), 7);
}

function output(app) {
  tsc(app);
  return node(app, 'dist/main.js');
}

test('a program for 7 gives values of the same kind on each later major, reached one at a time', async () => {
  const app = onFaker7();
  const before = output(app);
  expect(before).not.toContain('false');
  for (const major of [8, 9, 10]) {
    const { findings } = await moveTo(app, major).report(PACKAGE, '--from', String(major - 1));
    expect(findings.filter(({ message }) => !message.startsWith('A seed'))).toEqual([]);
    expect(output(app)).toBe(before);
  }
});

test.each([
  [8, ['--optional']],
  [10, []],
])('and when it goes straight to %i %s', async (major, flags) => {
  const app = onFaker7();
  const before = output(app);
  await moveTo(app, major).report(PACKAGE, '--from', '7.6.0', ...flags);
  expect(app.read('main.ts')).not.toMatch(/datatype|random|faker\.(name|address)/);
  expect(output(app)).toBe(before);
});

const LIST_METHODS = `import { faker } from '${PACKAGE}';
const modules = [...Object.keys(faker), 'name', 'address'].filter((name) => !/^_|locale|definitions|core/i.test(name));
const methods = modules.flatMap((name) =>
  Object.keys(faker[name] ?? {}).filter((key) => typeof faker[name][key] === 'function').map((key) => name + '.' + key));
console.log(JSON.stringify([...new Set(methods)]));`;

test.each([7, 8, 9])(
  'each method of %i that the next major lacks is rewritten to one that it has, or reported',
  async (major) => {
    const app = project({ 'list.js': LIST_METHODS });
    const [old, next] = [major, major + 1].map((each) => JSON.parse(node(moveTo(app, each), 'list.js')));
    const gone = old.filter((method) => !next.includes(method));
    app.write({
      'list.js': '',
      'a.js': [...gone.map((method) => `faker.${method}();`), `import { faker } from '${PACKAGE}';`].join('\n'),
    });
    const { findings } = await app.report(PACKAGE, '--from', String(major));
    const left = app
      .read('a.js')
      .split('\n')
      .slice(0, gone.length)
      .filter(
        (line, index) =>
          !findings.some((each) => each.line === index + 1) && !next.includes(/faker\.(\w+\.\w+)/.exec(line)[1]),
      );
    expect(gone.length).toBeGreaterThan(5);
    expect(left).toEqual([]);
  },
);
