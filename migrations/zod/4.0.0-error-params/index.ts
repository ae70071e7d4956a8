import { defineMigration } from 'depmigrate';
import { factoryParams } from '../params.js';
import { Zod } from '../zod.js';
import { rewriteErrorMaps } from './error-maps.js';
import { rewriteFactoryOptions } from './factory-options.js';
import { rewriteMessageFunctions } from './message-functions.js';
import { rewriteTypeErrors } from './type-errors.js';

export default defineMigration((context) => {
  const zod = new Zod(context);
  const params = factoryParams(zod);
  rewriteTypeErrors(zod, params);
  rewriteErrorMaps(zod, params);
  rewriteMessageFunctions(zod);
  rewriteFactoryOptions(zod, params);
});
