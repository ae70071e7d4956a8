import { defineMigration } from 'depmigrate';
import { findDefinitions } from '../19.0.0-default-props/definitions.js';
import { reportElementReads } from '../19.0.0-default-props/element-reads.js';

export default defineMigration((context) => reportElementReads(context, findDefinitions(context)));
