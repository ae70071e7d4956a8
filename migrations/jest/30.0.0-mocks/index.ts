import { posix } from 'node:path';
import { type Change, type MigrationContext, defineMigration, pathOf, syntax } from 'depmigrate';
import { SyntaxKind } from 'ts-morph';

const GLOBAL = { module: '@jest/globals', global: true, escapes: 'never' } as const;

const CHANGES: Change[] = [
  { kind: 'renameMember', of: 'jest', from: 'genMockFromModule', to: 'createMockFromModule', global: true },
  { kind: 'renameExport', module: 'jest-mock', from: 'SpyInstance', to: 'MockInstance' },
  { kind: 'renameExport', module: 'jest-mock', from: 'MockFunctionMetadata', to: 'MockMetadata' },
  { kind: 'renameExport', module: 'jest-mock', from: 'MockFunctionMetadataType', to: 'MockMetadataType' },
];

export default defineMigration((context) => {
  context.apply(CHANGES, { ...GLOBAL, global: false });
  // The global `jest.SpyInstance` belongs to @types/jest, which keeps it.
  for (const { node, name } of context.usages.trace('jest.SpyInstance', { module: GLOBAL.module })) {
    const count = node.getParentIfKind(SyntaxKind.TypeReference)?.getTypeArguments().length;
    if (name && count === 0) context.edit.replace(name, 'Spied<(...args: any[]) => any>');
    else if (name && count === 1) context.edit.rename(name, 'Spied');
    else if (name) context.report(name, 'SpyInstance is gone. Write jest.Spied<typeof object.method>.');
  }
  for (const call of context.usages.calls(['jest.mock', 'jest.doMock'], GLOBAL)) {
    const [specifier] = call.getArguments();
    const spelt = spellingOnDisk(context, pathOf(call), syntax.stringOf(specifier) ?? '');
    if (spelt)
      context.report(specifier!, `A mock's path must have the letter case of the file now, which is "${spelt}".`);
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
