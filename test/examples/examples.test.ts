import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { project, repositoryRoot } from '../support/project.js';

test('the demo breaks the app, migrates it and runs it again', () => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['examples/demo.js'], {
    cwd: repositoryRoot,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  expect(status, stderr).toBe(0);
  expect(stdout).toMatch(
    /To pay: 35[^]*SyntaxError[^]*\+import \{ sum \} from[^]*\+import \{ sum as deprecatedSum \} from[^]*To pay: 35/,
  );
  expect(stderr).toMatch(/Nothing to do\.\n$/);
});

test('the theme migration changes a config, a stylesheet and a component together', async () => {
  const { code, stdout, stderr } = await project().run('test', '--cwd', join(repositoryRoot, 'examples/theme'));
  expect([code, stdout + stderr]).toEqual([0, expect.stringContaining('1 passed')]);
});
