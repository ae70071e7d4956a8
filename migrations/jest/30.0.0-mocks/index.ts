import { posix } from 'node:path';
import { type MigrationContext, defineMigration } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { pathOf } from '../../common/declared.js';

const JEST = { module: '@jest/globals', global: true };

export default defineMigration((context) => {
  const { usages, edit, apply, report } = context;
  apply([{ kind: 'renameMember', of: 'jest', from: 'genMockFromModule', to: 'createMockFromModule' }], {
    ...JEST,
    escapes: 'never',
  });
  apply(
    [
      { kind: 'renameExport', from: 'SpyInstance', to: 'MockInstance' },
      { kind: 'renameExport', from: 'MockFunctionMetadata', to: 'MockMetadata' },
      { kind: 'renameExport', from: 'MockFunctionMetadataType', to: 'MockMetadataType' },
    ],
    { module: 'jest-mock', escapes: 'never' },
  );
  // The global `jest.SpyInstance` belongs to @types/jest, which keeps it.
  for (const { node, name } of usages.trace('jest.SpyInstance', { module: '@jest/globals' })) {
    const count = node.getParentIfKind(SyntaxKind.TypeReference)?.getTypeArguments().length;
    if (!name) continue;
    if (count === 0) {
      edit.rename(name, 'Spied');
      edit.insertAfter(node, '<(...args: any[]) => any>');
    } else if (count === 1) edit.rename(name, 'Spied');
    else report(name, 'SpyInstance is gone. Write jest.Spied<typeof object.method>.');
  }
  for (const call of usages.calls(['jest.mock', 'jest.doMock'], { ...JEST, escapes: 'never' })) {
    const [specifier] = call.getArguments();
    const spelt =
      Node.isStringLiteral(specifier) && spellingOnDisk(context, pathOf(context, call), specifier.getLiteralText());
    if (spelt) report(specifier, `A mock's path must have the letter case of the file now, which is "${spelt}".`);
  }
});

/** The first name on a relative specifier's way that the disk spells in another case. */
function spellingOnDisk({ tree }: MigrationContext, from: string, specifier: string): string | undefined {
  const target = posix.join(posix.dirname(from), specifier);
  if (!specifier.startsWith('.') || target.startsWith('..')) return undefined;
  let folder = '.';
  for (const part of target.split('/').filter(Boolean)) {
    const names = tree.isFile(folder)
      ? []
      : tree.children(folder).flatMap((name) => [name, name.replace(/\.\w+$/, '')]);
    if (!names.includes(part)) return names.find((name) => name.toLowerCase() === part.toLowerCase());
    folder = posix.join(folder, part);
  }
  return undefined;
}
