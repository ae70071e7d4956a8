import {
  insertIntoNamedArrayInSource,
  insertIntoNamedObjectInSource,
  removeFromNamedArrayInSource,
} from 'depmigrate/codemods';
import { expect, test } from 'vitest';

test.each([
  ['@NgModule.imports', (list) => `@NgModule({ imports: [${list}] })\nclass App {}`],
  ['defineConfig().build.plugins', (list) => `export default defineConfig(() => ({ build: { plugins: [${list}] } }));`],
  ['config.plugins', (list) => `const config = { plugins: [${list}] };`],
])('%s leads to an array', (varId, source) => {
  expect(insertIntoNamedArrayInSource(source('A'), { varId, code: 'B', insert: { index: 'end' } })).toBe(
    source('A, B'),
  );
});

test('a call leads to its object, unless there are two', () => {
  const options = { varId: 'defineConfig()', code: 'b: 2' };
  expect(insertIntoNamedObjectInSource('defineConfig({ a: 1 });', options)).toBe('defineConfig({ b: 2, a: 1 });');
  expect(() => insertIntoNamedObjectInSource('defineConfig({});\ndefineConfig({});', options)).toThrow(
    'at lines 1 and 2',
  );
});

test('a position outside its key is an error, and removes nothing', () => {
  expect(() => removeFromNamedArrayInSource('const a = [b, c];', { varId: 'a', findElement: 'c' })).toThrow(
    'findElement belongs inside',
  );
});
