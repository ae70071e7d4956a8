import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const manifest = (major) => ({ devDependencies: { jest: `^${major}.0.0` } });

const FILES = {
  'package.json': { ...manifest(29), scripts: { test: 'jest --ci --json --testPathPattern=unit' } },
  'tsconfig.json': {
    compilerOptions: { strict: true, module: 'node16', noEmit: true, skipLibCheck: true, types: [] },
    include: ['*.ts'],
  },
  'typed.ts': `
import { expect, jest } from '@jest/globals';
import type { SpyInstance } from 'jest-mock';

const spy: SpyInstance<() => number> = jest.spyOn(Date, 'now');
expect(spy).not.toBeCalled();
`,
  'store.js': 'exports.load = () => 1;\n',
  'left-out.test.js': "test('is not picked', () => expect(1).toBe(2));\n",
  'unit.test.js': `
const double = jest.fn((n) => n * 2);
double(1);
double(2);

test('calls', () => {
  expect(double).toBeCalled();
  expect(double).toBeCalledTimes(2);
  expect(double).not.toBeCalledWith(3);
  expect(double).lastCalledWith(2);
  expect(double).nthCalledWith(1, 1);
});
test('results', () => {
  expect(double).toReturn();
  expect(double).toReturnTimes(2);
  expect(double).toReturnWith(2);
  expect(double).lastReturnedWith(4);
  expect(double).nthReturnedWith(1, 2);
});
test('errors', () => expect(Promise.reject(new Error('no'))).rejects.toThrowError('no'));
test('mocks', () => expect(jest.genMockFromModule('./store').load()).toBeUndefined());
test('roots', () => expect(require('jest/.')).toBe(require('jest')));
test('snapshots', () => expect([1]).toMatchSnapshot());
`,
  '__snapshots__/unit.test.js.snap':
    '// Jest Snapshot v1, https://goo.gl/fbAQLP\n\nexports[`snapshots 1`] = `\n[\n  1,\n]\n`;\n',
};

function runScript(app) {
  const [, ...args] = JSON.parse(app.read('package.json')).scripts.test.split(' ');
  const { testResults } = JSON.parse(node(app, 'node_modules/jest/bin/jest.js', ...args, '--no-cache', '--runInBand'));
  return testResults.flatMap((file) => file.assertionResults.map(({ title, status }) => `${title} ${status}`));
}

test('a suite of Jest 29 passes and type-checks on 30', async () => {
  const expected = ['calls', 'results', 'errors', 'mocks', 'roots', 'snapshots'].map((title) => `${title} passed`);
  const app = project(FILES);
  install(app, 'jest-29');
  expect(runScript(app)).toEqual(expected);
  install(app.write({ 'package.json': { ...FILES['package.json'], ...manifest(30) } }), 'jest-30');
  expect(() => runScript(app)).toThrow(/testPathPattern/);
  expect(() => tsc(app)).toThrow(/toBeCalled/);

  expect((await app.report('jest')).findings).toEqual([]);

  expect(runScript(app)).toEqual(expected);
  tsc(app);
});
