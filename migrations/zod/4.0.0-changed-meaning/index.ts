import { defineSteps } from '../zod.js';
import { keepChecks, keepMessagesOffChecks, reportNonempty } from './checks.js';
import { keepDefaults, reportFilledDefaults } from './defaults.js';
import { keepInputTypes, typePipedCoercions } from './input-types.js';
import { keepKeysOptional, keepRecordInputs, keepRecordsPartial } from './keys.js';
import { reportDescriptions, reportWholeErrors } from './outputs.js';

export default defineSteps(
  keepDefaults,
  reportFilledDefaults,
  keepRecordsPartial,
  keepRecordInputs,
  keepKeysOptional,
  keepChecks,
  keepMessagesOffChecks,
  reportNonempty,
  keepInputTypes,
  typePipedCoercions,
  reportDescriptions,
  reportWholeErrors,
);
