import { posix } from 'node:path';
import { type MigrationContext, defineMigration, editJson, syntax } from 'depmigrate';
import type { Node } from 'ts-morph';
import { PACKAGE } from '../api.js';

const DEVTOOLS = '@tanstack/react-query-devtools';
const PRODUCTION = /\/build\/lib\/index\.prod(\.m?js)?$/;
const REMOVED = ['panelProps', 'closeButtonProps', 'toggleButtonProps', 'containerElement', 'context'];

/** The packages that work with one major version of the library only. */
const COMPANION = /^@tanstack\/(react-query-(devtools|persist-client)|query-(core|.*-persister|broadcast-client-.*))$/;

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

function migrateProps({ usages, values, edit, report }: MigrationContext): void {
  const where = (element: Node): boolean =>
    /\b(position|panelPosition|\w+Props|containerElement|context)=|\.\.\./.test(element.getText());
  for (const element of usages.elements('ReactQueryDevtools', { module: DEVTOOLS, escapes: 'never', where })) {
    const [position, panel] = [element.getAttribute('position'), element.getAttribute('panelPosition')];
    const mayBeCorner = position && !element.getAttribute('buttonPosition');
    const value = position && values.string(syntax.valueOf(position));
    // A corner places the button; a side, which only the new version takes here, places the panel.
    const isCorner = mayBeCorner && (value?.includes('-') ?? panel !== undefined);
    if (isCorner) edit.rename(position, 'buttonPosition');
    else if (mayBeCorner && value === undefined)
      report(position, 'position now places the panel. If this is a corner for the button, pass it as buttonPosition.');
    if (panel && (isCorner || !position)) edit.rename(panel, 'position');
    else if (panel) report(panel, 'panelPosition is now position. Keep one of them.');
    for (const prop of REMOVED.flatMap((key) => values.option(element, key).properties))
      report(prop, `The devtools no longer take ${syntax.keyOf(prop)}. Remove it.`);
  }
}

function reportOldCompanions({ tree, workspaces, report }: MigrationContext): void {
  for (const manifest of workspaces.map((workspace) => editJson(tree, posix.join(workspace, 'package.json')))) {
    for (const field of ['dependencies', 'devDependencies']) {
      for (const [name, range] of Object.entries(manifest.get([field]) ?? {}))
        if (COMPANION.test(name) && /^[~^]?4\b/.test(String(range)))
          report(manifest.placeOf([field, name]), `${name} 4 does not work with ${PACKAGE} 5. Upgrade it too.`);
    }
  }
}
