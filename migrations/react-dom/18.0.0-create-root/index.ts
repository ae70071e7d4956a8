import { defineMigration } from 'depmigrate';
import { createRoots } from '../roots/create-roots.js';

export default defineMigration(createRoots);
