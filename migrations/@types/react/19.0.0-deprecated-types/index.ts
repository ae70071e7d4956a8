import { defineMigration } from 'depmigrate';
import { renameTypes } from '../retype.js';

export default defineMigration((context) => renameTypes(context, { ElementRef: 'ComponentRef', LegacyRef: 'Ref' }));
