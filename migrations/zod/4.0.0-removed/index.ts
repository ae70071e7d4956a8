import { defineSteps } from '../zod.js';
import { reportDependencies } from './dependencies.js';
import { rewriteFactories } from './factories.js';
import { rewriteMembers } from './members.js';
import { rewriteTypes } from './types.js';

export default defineSteps(rewriteFactories, rewriteMembers, rewriteTypes, reportDependencies);
