import { defineMigration } from 'depmigrate';
import { replaceDeprecatedTypes } from '../deprecated-types.js';

export default defineMigration(replaceDeprecatedTypes);
