import { defineMigration } from 'depmigrate';
import { findFutureOptions, removeFlags } from '../future.js';

export default defineMigration((context) => removeFlags(context, findFutureOptions(context), /^v7_/));
