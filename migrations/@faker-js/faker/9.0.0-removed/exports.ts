import type { Change, MigrationContext } from 'depmigrate';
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

const NO_LOCALES =
  'A Faker no longer takes locales by name. Pass the locales themselves, as in { locale: [de, en, base] }.';

/** The types, locale entry points and constructor options that 8 deprecates and 9 removes. */
export function migrateExports({ apply, filesWith }: MigrationContext): void {
  const types = Object.entries(TYPES).filter(([from]) => filesWith(from).length > 0);
  const gone = ['NameTitleDefinitions', 'PersonTitleDefinition', 'RandomModule'];
  const changes: Change[] = [
    ...RENAMED_LOCALES,
    ...types.map(([from, to]): Change => ({ kind: 'renameExport', from, to })),
    { kind: 'report', of: gone, message: 'This type is removed in 9, with nothing in its place.' },
    { kind: 'keys', of: 'Faker', argument: 0, keys: { locales: { report: NO_LOCALES } } },
  ];
  apply(changes, { escapes: 'never' });
}
