import { defineSteps } from '../zod.js';
import { rewriteErrorMaps } from './error-maps.js';
import { rewriteFactoryOptions } from './factory-options.js';
import { rewriteMessageFunctions } from './message-functions.js';
import { rewriteTypeErrors } from './type-errors.js';

export default defineSteps(rewriteTypeErrors, rewriteErrorMaps, rewriteMessageFunctions, rewriteFactoryOptions);
