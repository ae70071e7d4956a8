import type { Change, MigrationContext } from 'depmigrate';
import { Node } from 'ts-morph';
import { PACKAGE } from '../instances.js';

const SINGULAR =
  'Airline Animal Color Commerce CommerceProductName Company Database Date Finance Hacker Internet Lorem Music PhoneNumber Science System SystemMimeTypeEntry Vehicle Word';

const TYPES = {
  ...Object.fromEntries(SINGULAR.split(' ').map((name) => [`${name}Definitions`, `${name}Definition`])),
  AddressDefinitions: 'LocationDefinition',
  NameDefinitions: 'PersonDefinition',
  AddressModule: 'LocationModule',
  NameModule: 'PersonModule',
  CSSFunction: 'CssFunctionType',
  CSSSpace: 'CssSpaceType',
};

/** On 8 the old entry points are left for `require` only. */
export const RENAMED_LOCALES = Object.entries({ cz: 'cs_CZ', en_IND: 'en_IN', ge: 'ka_GE', global: 'base' }).map(
  ([from, to]): Change => ({ kind: 'renameModule', from: `${PACKAGE}/locale/${from}`, to: `${PACKAGE}/locale/${to}` }),
);

/** The types, locale entry points and constructor options that 8 deprecates and 9 removes. */
export function rewriteExports({ apply, filesWith, usages, report }: MigrationContext): void {
  const changes = [
    ...Object.entries(TYPES)
      .filter(([from]) => filesWith(from).length > 0)
      .map(([from, to]): Change => ({ kind: 'renameExport', from, to })),
    ...RENAMED_LOCALES,
    ...['NameTitleDefinitions', 'PersonTitleDefinition', 'RandomModule'].map((of): Change => ({
      kind: 'report',
      of,
      message: `The type ${of} is removed in 9, with nothing in its place.`,
    })),
  ];
  apply(changes, { escapes: 'never' });
  const options = usages
    .trace('Faker()')
    .flatMap(({ node, direct }) => (direct && Node.isNewExpression(node) ? node.getArguments() : []));
  const { own, shared } = usages.traceOptions(options, 'locales');
  for (const property of [...own, ...shared])
    report(
      property,
      'A Faker no longer takes locales by name. Pass the locales themselves, as in { locale: [de, en, base] }.',
    );
}
