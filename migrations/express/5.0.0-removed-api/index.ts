import { defineMigration } from 'depmigrate';
import { Handlers } from '../handlers.js';
import { migrateApplication, migrateCompanions } from './application.js';
import { migrateFileSending } from './files.js';
import { migrateQueryWrites } from './query-writes.js';
import { migrateRequests } from './request.js';
import { migrateResponses } from './response.js';

export default defineMigration((context) => {
  const handlers = new Handlers(context);
  migrateApplication(handlers);
  migrateRequests(handlers);
  migrateQueryWrites(handlers);
  migrateResponses(handlers);
  migrateFileSending(handlers);
  migrateCompanions(context);
});
