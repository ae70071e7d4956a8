import { renameExports, respell } from '../export-names.js';
import { type Zod, defineSteps } from '../zod.js';
import { rewriteErrorMethods, rewriteIssueCodes, rewriteMessages } from './errors.js';
import { liftFormats } from './formats.js';
import { rewriteObjectMethods } from './objects.js';

const EXPORTS = {
  ZodTypeAny: 'ZodType',
  ZodSchema: 'ZodType',
  Schema: 'ZodType',
  TypeOf: 'output',
  ZodIssue: 'core.$ZodIssue',
  ZodErrorMap: 'core.$ZodErrorMap',
  ZodFormattedError: 'core.$ZodFormattedError',
};

const METHODS: Record<string, string> = { step: 'multipleOf', removeDefault: 'unwrap', removeCatch: 'unwrap' };

export default defineSteps(
  liftFormats,
  rewriteObjectMethods,
  rewriteMessages,
  rewriteErrorMethods,
  rewriteIssueCodes,
  rename,
);

function rename(zod: Zod): void {
  renameExports(zod, EXPORTS);
  for (const { name, path } of zod.methods(Object.keys(METHODS))) zod.context.edit.rename(name, METHODS[path]!);
  for (const { call } of zod.calls(['nativeEnum'])) respell(zod, call, 'enum');
}
