import { defineMigration } from 'depmigrate';
import { reportDefinitions } from '../definitions.js';
import type { Method } from '../method.js';
import { migrateMethods } from '../migrate-methods.js';
import { migrateExports } from './exports.js';
import { removedIn9 } from './methods.js';

const BIRTHDATE: Method = {
  when: ({ options, isOpen }) => !isOpen && ['min', 'max', 'mode'].filter((key) => key in options).length % 3 > 0,
  refine: ({ options }, { values }): Method | false =>
    values.string(options['mode']) === 'age'
      ? { defaults: { min: 18, max: 80 } }
      : 'min' in options && 'max' in options && { defaults: { mode: 'year' } },
  advice: "needs min, max and mode together. The mode used to be 'year', from 80 to 18 years ago.",
};

const BY_SEX = ['first_name', 'middle_name', 'last_name', 'last_name_pattern', 'prefix'].flatMap((name) => [
  ...(name === 'prefix' ? [] : [[`person.${name}`, `person.${name}.generic`]]),
  ...['female', 'male'].map((sex) => [`person.${sex}_${name}`, `person.${name}.${sex}`]),
]);

export default defineMigration((context) => {
  migrateMethods(context, { ...removedIn9(context), 'date.birthdate': BIRTHDATE });
  migrateExports(context);
  reportDefinitions(context, {
    ...Object.fromEntries(BY_SEX),
    'person.title': 'person.job_descriptor, job_area or job_type',
    'company.suffix': 'company.legal_entity_type',
    'location.default_country': 'a constant of your own',
    'location.direction_abbr': 'location.direction.cardinal_abbr or ordinal_abbr',
    'lorem.words': 'lorem.word',
    'phone_number.formats': 'phone_number.format.human',
    'science.chemicalElement': 'science.chemical_element',
    'system.directoryPaths': 'system.directory_path',
    'system.mimeTypes': 'system.mime_type',
  });
});
