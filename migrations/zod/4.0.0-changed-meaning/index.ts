import { defineMigration } from 'depmigrate';
import { Zod } from '../zod.js';
import { keepChecks } from './checks.js';
import { keepDefaults } from './defaults.js';
import { keepInputTypes } from './input-types.js';
import { typePipedCoercions } from './pipes.js';
import { keepKeysOptional, keepRecordsPartial } from './keys.js';

export default defineMigration((context) => {
  const zod = new Zod(context);
  keepDefaults(zod);
  keepRecordsPartial(zod);
  keepKeysOptional(zod);
  keepChecks(zod);
  keepInputTypes(zod);
  typePipedCoercions(zod);
});
