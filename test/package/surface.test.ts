import { join } from 'node:path';
import { ts } from 'ts-morph';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/commands/commands.js';
import { project, repositoryRoot } from '../support/project.js';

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

test('the exported types, and the members of those and of `syntax`, are the listed ones', async () => {
  const entries = ['', '/codemods', '/generators', '/testing'];
  const fileOf = (entry) => join(repositoryRoot, 'src', entry, 'index.ts');
  const options = { module: ts.ModuleKind.NodeNext, strict: true, noLib: true, types: [] };
  const program = ts.createProgram(entries.map(fileOf), options);
  const checker = program.getTypeChecker();
  const lines = entries.flatMap((entry) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
      .flatMap((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
        const isType = symbol.flags & ts.SymbolFlags.Type;
        const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
        const isOwn = ({ declarations }) => !declarations?.[0].getSourceFile().isDeclarationFile;
        const properties = (type.isUnion() && exported.name !== 'Code' ? type.types : [type]).flatMap((one) =>
          one.getProperties(),
        );
        const members = [...new Set(properties.filter(isOwn).map(({ name }) => name))];
        return isType || members.length > 0 ? [`depmigrate${entry} ${exported.name}`, ...members.sort()].join(' ') : [];
      }),
  );
  await expect(`${lines.sort().join('\n')}\n`).toMatchFileSnapshot('fixtures/types.txt');
}, 120_000);
