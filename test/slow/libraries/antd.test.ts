import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { install, tsc } from '../../support/packages.js';
import { project } from '../../support/project.js';

const compilerOptions = { strict: true, module: 'preserve', jsx: 'react-jsx', noEmit: true, skipLibCheck: true };

test('a page of antd 4 type-checks on 5, with and without the optional clean-up', async () => {
  const app = project({
    'tsconfig.json': { compilerOptions, files: ['main.tsx'] },
    'main.tsx': readFileSync(new URL('fixtures/antd/main.tsx', import.meta.url), 'utf8'),
  });
  install(app, 'antd-4');
  tsc(app);
  install(app.write({ 'package.json': { dependencies: { antd: '^5.29.0' } } }), 'antd-5');
  expect(() => tsc(app)).toThrow('PageHeader');

  expect((await app.report('antd', '--from', '4')).findings).toEqual([]);
  expect(app.read('package.json')).toContain('@ant-design/pro-layout');
  tsc(app);

  expect((await app.report('antd', '--optional')).findings).toEqual([]);
  expect(app.read('main.tsx')).not.toMatch(/visible|dropdownClassName|<BackTop/i);
  tsc(app);
});
