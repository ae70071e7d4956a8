import { defineMigration } from 'depmigrate';
import { isAtLeast } from '../../../common/versions.js';
import { reportDefinitions } from '../definitions.js';
import { rewriteMethods } from '../rewrite-methods.js';
import { type Rule } from '../rule.js';
import { rewriteExports } from './exports.js';
import { removedIn9 } from './methods.js';

const BIRTHDATE: Rule = {
  from: 'date.birthdate',
  when: (options) => !options.isOpen && ['min', 'max', 'mode'].filter((key) => options.find(key)).length % 3 > 0,
  adjust(options) {
    if (!/^.age.$/.test(options.get('mode')?.getText() ?? '')) {
      options.pin('mode', 'year');
      return ['min', 'max'].every((key) => options.find(key));
    }
    options.pin('min', 18);
    options.pin('max', 80);
    return true;
  },
  advice: "faker.date.birthdate needs min, max and mode together. The mode used to be 'year', from 80 to 18 years ago.",
};

const BY_SEX = ['first_name', 'middle_name', 'last_name', 'last_name_pattern', 'prefix'].flatMap((name) => [
  ...(name === 'prefix' ? [] : [[`person.${name}`, `person.${name}.generic`]]),
  ...['female', 'male'].map((sex) => [`person.${sex}_${name}`, `person.${name}.${sex}`]),
]);

export default defineMigration((context) => {
  // Lower case and no leading zero are right for code from either version, so they are chosen in doubt.
  const asIn7 = !context.start || !isAtLeast(context.start, '8.0.0');
  rewriteMethods(context, [...removedIn9({ asIn7 }), BIRTHDATE]);
  rewriteExports(context);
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
