import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands/commands.js';
import { project } from '../support/project.js';

// A line may be added to this list in a later release, but none may leave it.
test('the public surface is the listed one', async () => {
  const entries = {
    depmigrate: await import('../../src/index.js'),
    'depmigrate/codemods': await import('../../src/codemods/index.js'),
    'depmigrate/generators': await import('../../src/generators/index.js'),
    'depmigrate/testing': await import('../../src/testing/index.js'),
  };
  const lines = Object.entries(entries).flatMap(([entry, exports]) =>
    Object.keys(exports)
      .sort()
      .map((name) => `${entry} ${name}`),
  );
  for (const { name } of COMMANDS) {
    const { stdout } = await project().run(name, '--help');
    lines.push(...[...stdout.matchAll(/^ {2}(--[\w-]+)/gm)].map(([, flag]) => `depmigrate ${name} ${flag}`));
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('fixtures/surface.txt');
});
