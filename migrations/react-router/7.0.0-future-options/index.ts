import { defineMigration } from 'depmigrate';
import { removeFlags } from '../future.js';

export default defineMigration((context) => removeFlags(context, /^v7_/));
