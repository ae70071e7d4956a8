import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install, node, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const compilerOptions = { strict: true, module: 'nodenext', outDir: 'dist', rootDir: '.', skipLibCheck: true };

function output(app) {
  tsc(app);
  return node(app, 'dist/main.js');
}

test('a program of ethers 5 type-checks and gives the same results on 6', async () => {
  const app = project({
    'package.json': { dependencies: { ethers: '^5.8.0' } },
    'tsconfig.json': { compilerOptions, files: ['main.ts'] },
    '.gitignore': 'dist\nnode_modules\n',
    'main.ts': readFileSync(new URL('fixtures/ethers/main.ts', import.meta.url), 'utf8'),
  });
  install(app, 'ethers-5');
  const before = output(app);
  install(app.write({ 'package.json': { dependencies: { ethers: '^6.17.0' } } }), 'ethers-6');
  expect(() => tsc(app)).toThrow('BigNumber');

  expect((await app.report('ethers', '--from', '5')).findings).toEqual([]);
  expect(output(app)).toBe(before);
  expect(await app.report('ethers')).toMatchObject({ files: [], findings: [] });
});
