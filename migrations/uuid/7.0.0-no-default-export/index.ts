import { defineMigration } from 'depmigrate';
import { useNamedExport } from '../../common/callable-module.js';

export default defineMigration((context) => useNamedExport(context, { module: 'uuid', name: 'v4', hasMembers: false }));
