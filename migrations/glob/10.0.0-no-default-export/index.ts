import { defineMigration } from 'depmigrate';
import { useNamedExport } from '../../common/callable-module.js';

export default defineMigration((context) =>
  useNamedExport(context, { module: 'glob', name: 'glob', hasMembers: true }),
);
