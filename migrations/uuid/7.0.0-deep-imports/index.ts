import { defineMigration } from 'depmigrate';
import { replaceDeepImports } from '../deep-imports.js';

export default defineMigration(replaceDeepImports);
