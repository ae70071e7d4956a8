import { type MigrationContext, defineMigration, editJson } from 'depmigrate';
import { Node } from 'ts-morph';
import { PACKAGE } from '../api.js';
import { literalOf } from '../option-places.js';
import { traceKey } from '../../../common/call-options.js';

const DEVTOOLS = '@tanstack/react-query-devtools';
const PRODUCTION = /\/build\/lib\/index\.prod(\.m?js)?$/;
const REMOVED = ['panelProps', 'closeButtonProps', 'toggleButtonProps', 'containerElement', 'context'];

/** The packages that work with one major version of the library only. */
const COMPANIONS = [
  DEVTOOLS,
  '@tanstack/query-core',
  '@tanstack/react-query-persist-client',
  '@tanstack/query-sync-storage-persister',
  '@tanstack/query-async-storage-persister',
  '@tanstack/query-broadcast-client-experimental',
];

export default defineMigration((context) => {
  const { usages, edit, report } = context;
  migrateProps(context);
  for (const specifier of [...usages.imports(DEVTOOLS), ...usages.imports(PACKAGE)]) {
    const module = specifier.getLiteralText();
    if (PRODUCTION.test(module)) edit.replace(specifier, edit.quote(specifier, `${DEVTOOLS}/production`));
    else if (/\/(build\/lib|src)\b/.test(module))
      report(specifier, `${module} cannot be imported any more. Use what the package itself exports.`);
  }
  reportOldCompanions(context);
});

function migrateProps(context: MigrationContext): void {
  const { usages, edit, report } = context;
  const elements = usages
    .trace('ReactQueryDevtools', { module: DEVTOOLS })
    .map(({ node }) => node.getParent())
    .filter((parent) => Node.isJsxOpeningElement(parent) || Node.isJsxSelfClosingElement(parent));
  for (const element of elements) {
    const [position, panel] = [element.getAttribute('position'), element.getAttribute('panelPosition')];
    const value = literalOf(context, position);
    // A corner places the button; a side, which only the new version takes here, places the panel.
    const isCorner =
      position && !element.getAttribute('buttonPosition') && (value?.includes('-') ?? panel !== undefined);
    if (isCorner) edit.rename(position, 'buttonPosition');
    else if (position && value === undefined && !element.getAttribute('buttonPosition'))
      report(position, 'position now places the panel. If this is a corner for the button, pass it as buttonPosition.');
    if (panel && (isCorner || !position)) edit.rename(panel, 'position');
    else if (panel) report(panel, 'panelPosition is now position. Keep one of them.');
    for (const key of REMOVED)
      for (const prop of traceKey(context, element, key))
        report(prop, `The devtools no longer take ${key}. Remove it.`);
  }
}

function reportOldCompanions({ tree, workspaces, report }: MigrationContext): void {
  for (const path of workspaces.map((workspace) => `${workspace}/package.json`.replace(/^\.\//, ''))) {
    const manifest = editJson(tree, path);
    for (const field of ['dependencies', 'devDependencies']) {
      for (const name of COMPANIONS.filter((other) => /^[~^]?4\b/.test(String(manifest.get([field, other])))))
        report(manifest.placeOf([field, name]), `${name} 4 does not work with ${PACKAGE} 5. Upgrade it too.`);
    }
  }
}
