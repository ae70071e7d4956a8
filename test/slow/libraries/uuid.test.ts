import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const FILES = {
  'tsconfig.json': {
    compilerOptions: { checkJs: true, module: 'nodenext', noEmit: true, skipLibCheck: true, types: [] },
    include: ['*.mjs', '*.cjs'],
  },
  'ids.cjs': `
const uuid = require('uuid');
const nameId = require('uuid/v5');

const random = () => Uint8Array.from({ length: 16 }, (_, index) => index);
exports.ids = [uuid({ random: random() }), uuid.v1().charAt(14), nameId('example.com', nameId.DNS)];
`,
  'main.mjs': `
import uuid from 'uuid';
import v3 from 'uuid/v3.js';
import { ids } from './ids.cjs';

console.log([...ids, uuid().charAt(14), uuid.v1().charAt(14), v3('example.com', v3.DNS)].join(' '));
`,
};

const EXPECTED =
  '00010203-0405-4607-8809-0a0b0c0d0e0f 1 cfbff0d1-9375-5685-968c-48ce8b15ae17 4 1 9073926b-929f-31c2-abc9-fad77ae3e8eb\n';

test.each([8, 14])('a program of uuid 3 gives the same ids and type-checks on %i', async (major) => {
  const app = project(FILES);
  install(app, 'uuid-3');
  expect(node(app, 'main.mjs')).toBe(EXPECTED);
  install(app.write({ 'package.json': { dependencies: { uuid: `^${major}.0.0` } } }), `uuid-${major}`);
  expect(() => node(app, 'main.mjs')).toThrow(/ERR_PACKAGE_PATH_NOT_EXPORTED/);

  const { findings } = await app.report('uuid', '--from', '3');

  expect(findings).toEqual([]);
  expect(node(app, 'main.mjs')).toBe(EXPECTED);
  tsc(app);
});
