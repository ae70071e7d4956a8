import { defineMigration } from 'depmigrate';
import { Zod } from '../zod.js';
import { reportDependencies } from './dependencies.js';
import { rewriteFactories } from './factories.js';
import { rewriteMembers } from './members.js';
import { rewriteTypes } from './types.js';

export default defineMigration((context) => {
  const zod = new Zod(context);
  rewriteFactories(zod);
  rewriteMembers(zod);
  rewriteTypes(zod);
  reportDependencies(context);
});
