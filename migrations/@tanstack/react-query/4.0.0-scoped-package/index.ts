import { type Change, addDependency, defineMigration, pathOf } from 'depmigrate';
import { Node, SyntaxKind } from 'ts-morph';
import { FORMER_PACKAGE, PACKAGE } from '../api.js';

/** The subpaths that became packages of their own, with the exports that changed their names on the way. */
const SPLIT_OFF: Record<string, { to: string; names?: Record<string, string> }> = {
  devtools: { to: '@tanstack/react-query-devtools' },
  'persistQueryClient-experimental': { to: '@tanstack/react-query-persist-client', names: { Persistor: 'Persister' } },
  'createWebStoragePersistor-experimental': {
    to: '@tanstack/query-sync-storage-persister',
    names: { createWebStoragePersistor: 'createSyncStoragePersister' },
  },
  'createAsyncStoragePersistor-experimental': {
    to: '@tanstack/query-async-storage-persister',
    names: { createAsyncStoragePersistor: 'createAsyncStoragePersister' },
  },
  'broadcastQueryClient-experimental': { to: '@tanstack/query-broadcast-client-experimental' },
};

/** The subpaths whose exports the main entry has. Version 4 lets nothing else be imported. */
const MERGED = /^(|hydration|core|react|(types|lib|es)(\/(core|react|hydration))?(\/(index|types))?)$/;

const PERSIST = `${FORMER_PACKAGE}/persistQueryClient-experimental`;
const CONFIG = /config|webpack|rollup|vite|chunk|federation/i;

export default defineMigration(({ usages, edit, apply, report, tree, target, filesWith }) => {
  // persistQueryClient gave a promise, and now gives [unsubscribe, promise].
  for (const { node, direct, certain } of usages.trace('persistQueryClient()', { module: PERSIST })) {
    const parent = node.getParentOrThrow();
    if (!direct || Node.isExpressionStatement(parent) || Node.isVoidExpression(parent)) continue;
    if (certain) edit.replace(node, [node, '[1]']);
    else report(node, 'persistQueryClient now gives [unsubscribe, promise], not the promise itself.');
  }
  const specifiers = usages.imports(FORMER_PACKAGE);
  for (const specifier of specifiers) {
    const from = specifier.getLiteralText();
    const subpath = from.slice(FORMER_PACKAGE.length + 1);
    const to = MERGED.test(subpath) ? PACKAGE : SPLIT_OFF[subpath]?.to;
    if (!to) {
      report(specifier, `${from} cannot be imported any more. Take what it gave from ${PACKAGE}, if that exports it.`);
      continue;
    }
    edit.replace(specifier, specifier.getText().replace(from, to));
    if (to !== PACKAGE) addDependency(tree, specifier.getSourceFile().getFilePath(), to, `^${parseInt(target)}.0.0`);
  }
  const configs = filesWith(FORMER_PACKAGE).filter((file) => CONFIG.test(pathOf(file)));
  for (const literal of configs.flatMap((file) => file.getDescendantsOfKind(SyntaxKind.StringLiteral))) {
    if (literal.getLiteralText() === FORMER_PACKAGE && !specifiers.includes(literal))
      report(literal, `If this names the package for a build tool, write ${PACKAGE}.`);
  }
  edit.flush();
  const renames = Object.values(SPLIT_OFF).flatMap(({ to: module, names = {} }) =>
    Object.entries(names).map(([from, to]): Change => ({ kind: 'renameExport', module, from, to })),
  );
  const module = '@tanstack/react-query-persist-client';
  apply([
    ...renames,
    { kind: 'renameOption', module, of: 'persistQueryClient', argument: 0, from: 'persistor', to: 'persister' },
  ]);
});
